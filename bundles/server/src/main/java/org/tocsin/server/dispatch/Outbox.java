package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.RateLimit;
import org.tocsin.core.text.Durations;
import org.tocsin.store.Attempt;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

/**
 * What is to be sent, and when. It has no threads, clock or I/O: {@link Dispatcher} supplies them,
 * and stores its {@link Worklog}.
 */
final class Outbox {
  private final Worklog log;
  private final Backoff backoff;
  private final Predicate<Notification> firingFellBack;
  private final Map<String, Parcel> parcels = new LinkedHashMap<>();
  private final Map<String, CommandQueue> queues = new LinkedHashMap<>();
  private final Chains chains = new Chains();
  private final Fallbacks fallbacks = new Fallbacks();
  private long admitted;
  private long now;

  /**
   * Creates an empty outbox.
   *
   * @param firingFellBack tells, of a recovery, whether its action's fallback heard of the problem
   */
  Outbox(Worklog log, RandomGenerator random, Predicate<Notification> firingFellBack) {
    this.log = log;
    this.firingFellBack = firingFellBack;
    backoff = new Backoff(random);
  }

  /** Sets the clock for the calls that follow. */
  void at(long time) {
    now = time;
  }

  Stream<Notification> pending() {
    return parcels.values().stream().map(parcel -> parcel.notification);
  }

  int size() {
    return parcels.size();
  }

  /** Takes in a pending notification, unless it is here already. */
  void admit(Owed owed) {
    if (!parcels.containsKey(owed.notification().id())) {
      enter(new Parcel(owed, ++admitted), owed.notification().decision().time().toEpochMilli());
    }
  }

  /** Starts a failed notification again, for the recipients who do not have it. */
  void requeue(Owed failed, Notification current, String reason) {
    // It is older than whatever is pending for its alert, and keeps its place before that.
    Parcel parcel = new Parcel(failed, Long.MIN_VALUE + ++admitted);
    parcel.notification = current;
    log.write(current);
    log.set(current.id(), Progress.PENDING);
    record(parcel, "", "", Attempt.Step.REQUEUED, reason, 0);
    enter(parcel, now);
  }

  /** Makes a pending notification due at once. Returns whether there is one with this id. */
  boolean hurry(String id) {
    Parcel parcel = parcels.get(id);
    if (parcel != null) {
      parcel.deliveries.forEach(delivery -> delivery.lane.wake());
    }
    return parcel != null;
  }

  /** Gives up a pending notification. Returns whether there is one with this id. */
  boolean cancel(String id, String reason) {
    Parcel parcel = parcels.get(id);
    if (parcel != null) {
      fallbacks.forget(parcel);
      parcel.cancellation = reason;
      review(parcel);
    }
    return parcel != null;
  }

  /** Brings the pending notifications up to date with the definitions of their actions. */
  void reroute(UnaryOperator<Notification> current) {
    for (Parcel parcel : List.copyOf(parcels.values())) {
      Notification next = current.apply(parcel.notification);
      parcel.successor = next.equals(parcel.notification) ? null : next;
      review(parcel);
    }
  }

  /** Takes note that a Command has come, or been replaced or reconfigured. */
  void commandAvailable(CommandSpec command) {
    CommandQueue queue = queue(command.name());
    queue.command = command;
    // Whatever made its attempts fail may just have been put right.
    queue.wake();
    List<Parcel> waiting = new ArrayList<>(queue.unaddressed);
    queue.unaddressed.clear();
    waiting.sort(Comparator.comparingLong(parcel -> parcel.order));
    waiting.forEach(this::address);
  }

  void commandMissing(String name) {
    queue(name).command = null;
  }

  /** Runs the fallbacks whose time has come. */
  void runFallbacks() {
    while (fallbacks.nextDeadline() <= now) {
      Parcel parcel = fallbacks.mostImpatient();
      boolean throttled =
          !parcel.deliveries.isEmpty()
              && parcel.deliveries.stream().allMatch(delivery -> delivery.lane.isThrottled());
      if (throttled && queue(parcel.route().provider()).command != null) {
        fallbacks.forget(parcel);
        fallbacks.watch(parcel, now + 1_000, now);
      } else {
        fallBack(parcel, "not delivered within " + Durations.format(parcel.route().patience()));
      }
    }
  }

  /** Returns the sends to start now. Each must be answered by {@link #finished}. */
  List<Send> takeSends() {
    List<Send> sends = new ArrayList<>();
    for (CommandQueue queue : queues.values()) {
      for (List<Lane> lanes = queue.sendable(now); !lanes.isEmpty(); lanes = queue.sendable(now)) {
        lanes.stream().filter(queue::hasRoom).forEachOrdered(lane -> sends.add(take(queue, lane)));
      }
    }
    return sends;
  }

  /** Returns when there may next be something to do. */
  long nextChange() {
    return queues.values().stream()
        .mapToLong(CommandQueue::nextChange)
        .reduce(fallbacks.nextDeadline(), Math::min);
  }

  void finished(Send send, Outcome outcome) {
    queue(send.command.name()).inFlight--;
    send.deliveries.get(0).lane.finished(send.taken, outcome, now);
    String detail =
        (send.isDigest() ? "in a digest of " + send.deliveries.size() + ": " : "")
            + outcome.detail();
    Attempt.Step step = Attempt.Step.of(outcome);
    long retryAt = retryTime(send.deliveries.get(0), outcome);
    for (Delivery delivery : send.deliveries) {
      delivery.inFlight = false;
      if (step == Attempt.Step.DELIVERED || step == Attempt.Step.REJECTED) {
        settle(delivery, step, detail);
      } else {
        retry(delivery, send.command, step, detail, retryAt);
      }
      review(delivery.parcel);
    }
  }

  private void enter(Parcel parcel, long since) {
    parcels.put(parcel.notification.id(), parcel);
    fallbacks.watch(parcel, since, now);
    boolean recovery = parcel.notification.decision().kind() == Message.Kind.RECOVERED;
    if (recovery && parcel.canFallBack() && firingFellBack.test(parcel.notification)) {
      fallBack(parcel, "the firing went that way");
    }
    address(parcel);
  }

  private void address(Parcel parcel) {
    CommandQueue queue = queue(parcel.route().provider());
    CommandSpec command = queue.command;
    if (command == null) {
      queue.unaddressed.add(parcel);
      return;
    }
    Draft draft = new Draft(parcel.notification, command);
    List<String> recipients = draft.recipients();
    for (Standing former : List.copyOf(parcel.standings.values())) {
      Attempt last = former.last();
      if (!recipients.contains(last.recipient()) && !parcel.isSettled(last.recipient())) {
        record(
            parcel,
            last.recipient(),
            last.destination(),
            Attempt.Step.GIVEN_UP,
            "no longer a recipient of the action",
            0);
      }
    }
    RateLimit usual =
        command.messagesPerMinute() > 0
            ? new RateLimit(command.messagesPerMinute(), Duration.ofMinutes(1))
            : RateLimit.NONE;
    for (String recipient : recipients) {
      Delivery delivery =
          new Delivery(
              parcel, recipient, queue.lane(parcel.route().action(), draft.destination(recipient)));
      parcel.deliveries.add(delivery);
      if (!parcel.isSettled(recipient)) {
        Standing standing = parcel.standings.get(recipient);
        delivery.dueAt =
            standing == null || standing.requeued() ? 0 : standing.last().nextAttempt();
        delivery.lane.join(requireNonNullElse(parcel.route().rateLimit(), usual));
        chains.add(delivery);
      }
    }
    review(parcel);
  }

  private Send take(CommandQueue queue, Lane lane) {
    Lane.Taken taken = lane.take(now);
    List<Delivery> deliveries =
        taken.excess()
            ? taken.deliveries().stream().flatMap(chains::withFollowers).toList()
            : taken.deliveries();
    deliveries.forEach(delivery -> delivery.inFlight = true);
    queue.inFlight++;
    return new Send(requireNonNull(queue.command), taken, deliveries);
  }

  private long retryTime(Delivery delivery, Outcome outcome) {
    Standing standing = delivery.parcel.standings.get(delivery.recipient);
    int failures = standing == null ? 0 : standing.failures();
    long age = standing == null || failures == 0 ? 0 : now - standing.firstFailure();
    return now + Math.max(backoff.delay(failures, age), Backoff.requested(outcome));
  }

  private void retry(
      Delivery delivery, CommandSpec command, Attempt.Step step, String detail, long retryAt) {
    Parcel parcel = delivery.parcel;
    record(parcel, delivery.recipient, delivery.lane.key.destination(), step, detail, retryAt);
    Standing standing = requireNonNull(parcel.standings.get(delivery.recipient));
    if (command.maxUnknownOutcomes() > 0 && standing.unknowns() >= command.maxUnknownOutcomes()) {
      settle(
          delivery,
          Attempt.Step.GIVEN_UP,
          "given up after " + standing.unknowns() + " attempts with an unknown outcome: " + detail);
    } else if (now - standing.firstFailure() >= Backoff.GIVE_UP_AFTER.toMillis()) {
      settle(delivery, Attempt.Step.GIVEN_UP, "given up after a day: " + detail);
    } else {
      delivery.dueAt = retryAt;
      chains.release(delivery);
    }
  }

  private void settle(Delivery delivery, Attempt.Step step, String detail) {
    Parcel parcel = delivery.parcel;
    record(parcel, delivery.recipient, delivery.lane.key.destination(), step, detail, 0);
    chains.remove(delivery);
    if (step != Attempt.Step.DELIVERED && parcel.canFallBack() && parcel.cancellation == null) {
      fallBack(parcel, step == Attempt.Step.REJECTED ? "rejected" : "given up");
    }
  }

  /** Does what had to wait for a parcel's sends to end, and lets it go if it is finished. */
  private void review(Parcel parcel) {
    if (parcel.isInFlight()) {
      return;
    }
    List<Delivery> open =
        parcel.deliveries.stream()
            .filter(delivery -> !parcel.isSettled(delivery.recipient))
            .toList();
    if (parcel.cancellation != null) {
      for (Delivery delivery : open) {
        settle(delivery, Attempt.Step.GIVEN_UP, parcel.cancellation);
      }
      if (parcel.deliveries.isEmpty()) {
        record(parcel, "", "", Attempt.Step.GIVEN_UP, parcel.cancellation, 0);
      }
      close(parcel);
    } else if (open.isEmpty() && !parcel.deliveries.isEmpty()) {
      close(parcel);
    } else if (parcel.successor != null) {
      replace(parcel, parcel.successor, open);
    }
  }

  private void replace(Parcel parcel, Notification next, List<Delivery> open) {
    open.forEach(chains::remove);
    parcel.deliveries.clear();
    queue(parcel.route().provider()).unaddressed.remove(parcel);
    fallbacks.forget(parcel);
    parcel.notification = next;
    parcel.successor = null;
    log.write(next);
    if (!parcel.standings.isEmpty()) {
      record(parcel, "", "", Attempt.Step.REQUEUED, "its action has changed", 0);
    }
    fallbacks.watch(parcel, next.decision().time().toEpochMilli(), now);
    address(parcel);
  }

  private void close(Parcel parcel) {
    boolean delivered =
        !parcel.deliveries.isEmpty()
            && parcel.deliveries.stream()
                .allMatch(
                    delivery ->
                        requireNonNull(parcel.standings.get(delivery.recipient)).isDelivered());
    log.set(parcel.notification.id(), delivered ? Progress.DELIVERED : Progress.FAILED);
    parcels.remove(parcel.notification.id());
    queue(parcel.route().provider()).unaddressed.remove(parcel);
    fallbacks.forget(parcel);
  }

  /** The action itself goes on trying: a late mail is better than none. */
  private void fallBack(Parcel cause, String reason) {
    for (Parcel parcel : fallbacks.takeWithKin(cause)) {
      Notification substitute = parcel.notification.fallback().orElseThrow();
      parcel.fellBack = true;
      String why = parcel.equals(cause) ? reason : "another message of this alert went that way";
      record(
          parcel,
          "",
          "",
          Attempt.Step.FELL_BACK,
          "handed to " + substitute.route().action() + " too: " + why,
          0);
      log.write(substitute);
      enter(new Parcel(Owed.fresh(substitute), ++admitted), now);
    }
  }

  private void record(
      Parcel parcel,
      String recipient,
      String destination,
      Attempt.Step step,
      String detail,
      long nextAttempt) {
    Attempt attempt =
        new Attempt(
            parcel.notification.id(),
            ++parcel.steps,
            now,
            recipient,
            destination,
            step,
            detail,
            nextAttempt);
    Standing.apply(parcel.standings, attempt);
    log.add(attempt);
  }

  private CommandQueue queue(String provider) {
    return queues.computeIfAbsent(provider, name -> new CommandQueue());
  }
}
