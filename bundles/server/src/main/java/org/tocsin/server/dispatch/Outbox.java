package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * The life of each pending notification; {@link CommandQueues} decides when it is sent. It has no
 * threads, clock or I/O: {@link Dispatcher} supplies them, and stores its {@link Worklog}.
 */
final class Outbox {
  private static final String DROPPED = "no longer a recipient of the action";

  /** A clock that goes back by more than this has been set, and due times mean nothing. */
  private static final long CLOCK_STEP = 5_000;

  private final Worklog log;
  private final Backoff backoff;
  private final Predicate<Handover> happened;
  private final Map<String, Parcel> parcels = new LinkedHashMap<>();
  private final Chains chains = new Chains();
  private final CommandQueues queues = new CommandQueues(chains);
  private final Fallbacks fallbacks = new Fallbacks();
  private long admitted;
  private long now;

  /**
   * Creates an empty outbox.
   *
   * @param happened tells whether the store knows of a handover
   */
  Outbox(Worklog log, RandomGenerator random, Predicate<Handover> happened) {
    this.log = log;
    this.happened = happened;
    backoff = new Backoff(random);
  }

  /** Sets the clock for the calls that follow. */
  void at(long time) {
    if (time < now - CLOCK_STEP) {
      queues.forgetTimes();
      fallbacks.shift(time - now);
    }
    now = time;
  }

  Stream<Notification> pending() {
    return parcels.values().stream().map(parcel -> parcel.notification);
  }

  int size() {
    return parcels.size();
  }

  /** Takes in pending notifications, oldest first, except those that are here already. */
  void admit(List<Owed> all) {
    List<Parcel> entered = new ArrayList<>();
    for (Owed owed : all) {
      if (!parcels.containsKey(owed.notification().id())) {
        entered.add(
            enter(
                new Parcel(owed, ++admitted),
                owed.notification().decision().time().toEpochMilli()));
      }
    }
    // Only now, since the firing that a recovery follows may have come later in the list.
    entered.forEach(this::followFiring);
  }

  /**
   * Makes pending notifications due at once, and starts failed ones again for the recipients who do
   * not have them.
   *
   * @param order the ids of these and of all that are pending, oldest first
   */
  void retry(
      List<Owed> chosen, List<String> order, UnaryOperator<Notification> current, String reason) {
    List<Parcel> entered = new ArrayList<>();
    for (Owed owed : chosen) {
      Parcel pending = parcels.get(owed.notification().id());
      if (pending != null) {
        pending.open().forEach(delivery -> delivery.lane.wake());
      } else {
        Parcel parcel = new Parcel(owed, ++admitted);
        parcel.notification = current.apply(owed.notification());
        log.write(parcel.notification);
        log.set(parcel.notification.id(), Progress.PENDING);
        record(parcel, "", "", Attempt.Step.REQUEUED, reason, 0);
        entered.add(enter(parcel, now));
      }
    }
    if (!entered.isEmpty()) {
      order.stream()
          .map(parcels::get)
          .filter(Objects::nonNull)
          .forEachOrdered(parcel -> chains.move(parcel, ++admitted));
      entered.forEach(this::followFiring);
    }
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
    CommandQueue queue = queues.of(command.name());
    queue.command = command;
    // Whatever made its attempts fail may just have been put right.
    queue.wake();
    List<Parcel> waiting = new ArrayList<>(queue.unaddressed);
    queue.unaddressed.clear();
    waiting.sort(Parcel.BY_TURN);
    waiting.forEach(this::address);
  }

  void commandMissing(String name) {
    queues.of(name).command = null;
  }

  /** Runs the fallbacks whose time has come. */
  void runFallbacks() {
    while (fallbacks.nextDeadline() <= now) {
      Parcel parcel = fallbacks.mostImpatient();
      if (parcel.isThrottled() && queues.of(parcel.route().provider()).command != null) {
        fallbacks.forget(parcel);
        fallbacks.watch(parcel, now + 1_000, now);
      } else {
        fallBack(parcel, "not delivered within " + Durations.format(parcel.route().patience()));
      }
    }
  }

  /** Returns the sends to start now. Each must be answered by {@link #finished}. */
  List<Send> takeSends() {
    return queues.takeSends(now);
  }

  /** Returns when there may next be something to do. */
  long nextChange() {
    return Math.min(queues.nextChange(), fallbacks.nextDeadline());
  }

  void finished(Send send, Outcome outcome) {
    queues.finished(send, outcome, now);
    String detail =
        (send.isDigest() ? "in a digest of " + send.deliveries.size() + ": " : "")
            + outcome.detail();
    Attempt.Step step = Attempt.Step.of(outcome);
    long retryAt = retryTime(send.deliveries.get(0), outcome);
    for (Delivery delivery : send.deliveries) {
      delivery.dueAt = retryAt;
      chains.setInFlight(delivery, false);
      if (step == Attempt.Step.DELIVERED || step == Attempt.Step.REJECTED) {
        settle(delivery, step, detail);
      } else {
        retry(delivery, send.command, step, detail, retryAt);
      }
      review(delivery.parcel);
    }
  }

  private Parcel enter(Parcel parcel, long since) {
    parcels.put(parcel.notification.id(), parcel);
    fallbacks.watch(parcel, since, now);
    address(parcel);
    return parcel;
  }

  /** Hands a recovery to the fallback if that has heard of the problem. */
  private void followFiring(Parcel parcel) {
    if (parcel.notification.decision().kind() == Message.Kind.RECOVERED && parcel.canFallBack()) {
      Handover handover = Handover.before(parcel.notification);
      if (log.has(handover) || happened.test(handover)) {
        fallBack(parcel, "the firing went that way");
      }
    }
  }

  private void address(Parcel parcel) {
    CommandQueue queue = queues.of(parcel.route().provider());
    CommandSpec command = queue.command;
    if (command == null) {
      queue.unaddressed.add(parcel);
      return;
    }
    Draft draft = new Draft(parcel.notification, command);
    List<String> recipients = draft.recipients();
    parcel.unsettled().stream()
        .filter(last -> !recipients.contains(last.recipient()))
        .forEach(last -> giveUp(parcel, last, DROPPED));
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
        delivery.dueAt = standing == null ? 0 : standing.dueAt(now);
        delivery.lane.join(requireNonNullElse(parcel.route().rateLimit(), usual));
        chains.add(delivery);
      }
    }
    review(parcel);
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
    // Meanwhile no send of its topic starts: one could overtake it, or keep it in flight for ever.
    boolean changing = parcel.cancellation != null || parcel.successor != null;
    chains.setHeld(parcel, changing && parcel.isInFlight());
    if (parcel.isInFlight()) {
      return;
    }
    List<Delivery> open = parcel.open();
    if (parcel.cancellation != null) {
      for (Delivery delivery : open) {
        settle(delivery, Attempt.Step.GIVEN_UP, parcel.cancellation);
      }
      for (Attempt last : parcel.unsettled()) {
        giveUp(parcel, last, parcel.cancellation);
      }
      if (parcel.standings.values().stream().noneMatch(Standing::isFailed)) {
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
    queues.of(parcel.route().provider()).unaddressed.remove(parcel);
    fallbacks.forget(parcel);
    parcel.notification = next;
    parcel.successor = null;
    log.write(next);
    if (!parcel.standings.isEmpty()) {
      // Whoever it has failed for may have had later messages since, so it stays failed for them.
      List<Attempt> failed =
          parcel.standings.values().stream()
              .filter(Standing::isFailed)
              .map(Standing::last)
              .filter(last -> !last.detail().equals(DROPPED))
              .toList();
      record(parcel, "", "", Attempt.Step.REQUEUED, "its action has changed", 0);
      failed.forEach(last -> giveUp(parcel, last, last.detail()));
    }
    fallbacks.watch(parcel, next.decision().time().toEpochMilli(), now);
    address(parcel);
  }

  private void close(Parcel parcel) {
    log.set(parcel.notification.id(), parcel.isDelivered() ? Progress.DELIVERED : Progress.FAILED);
    parcels.remove(parcel.notification.id());
    queues.of(parcel.route().provider()).unaddressed.remove(parcel);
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
      followFiring(enter(new Parcel(Owed.fresh(substitute), ++admitted), now));
    }
  }

  private void giveUp(Parcel parcel, Attempt last, String reason) {
    record(parcel, last.recipient(), last.destination(), Attempt.Step.GIVEN_UP, reason, 0);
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
}
