package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.RateLimit;

/**
 * The queue of one action to one destination. Lanes share nothing but a device, so a dead
 * destination delays only its own messages.
 */
final class Lane {
  static final long NEVER = Long.MAX_VALUE;

  /** After this many failures in a row the destination is down, and is only probed. */
  private static final int DOWN_AFTER = 100;

  private static final long PROBE_GAP = 100;
  private static final int FAILURES_WORTH_A_WAKE = 3;

  /** How long the excess over a rate limit is gathered, so that a storm makes one digest. */
  private static final long MAX_GATHERING = 10_000;

  final Key key;
  int inFlight;

  private final NavigableSet<Delivery> ready = new TreeSet<>(Delivery.BY_URGENCY);
  private final NavigableSet<Delivery> sleeping = new TreeSet<>(Delivery.BY_DUE_TIME);
  private final Deque<Long> recentSends = new ArrayDeque<>();
  private final Consumer<Lane> onChange;
  private RateLimit limit = RateLimit.NONE;
  private int members;
  private int failures;
  private long pausedUntil;
  private long requestedUntil;
  private long excessSince = NEVER;
  private long nextDigest;

  Lane(Key key, Consumer<Lane> onChange) {
    this.onChange = onChange;
    this.key = key;
  }

  /** Counts a delivery that belongs here, though it may be waiting behind another. */
  void join(RateLimit current) {
    limit = current;
    members++;
  }

  void leave() {
    members--;
    onChange.accept(this);
  }

  void schedule(Delivery delivery) {
    sleeping.add(delivery);
    onChange.accept(this);
  }

  void unschedule(Delivery delivery) {
    if (!ready.remove(delivery)) {
      sleeping.remove(delivery);
    }
    onChange.accept(this);
  }

  /** Makes all its retries due. */
  void wake() {
    ready.addAll(sleeping);
    sleeping.clear();
    pausedUntil = 0;
    requestedUntil = 0;
    onChange.accept(this);
  }

  /** Also starts the count for its rate limit afresh. */
  void forgetTimes() {
    recentSends.clear();
    excessSince = NEVER;
    nextDigest = 0;
    wake();
  }

  /** Returns the most urgent delivery if something can be sent now, or else null. */
  @Nullable Delivery peek(long now) {
    // Probes go to whatever has been due longest. If they went by urgency, some hundred messages
    // that always fail would take them all, and one that could get through would never be tried.
    while (!sleeping.isEmpty() && sleeping.first().dueAt <= now && (!isDown() || ready.isEmpty())) {
      ready.add(requireNonNull(sleeping.pollFirst()));
    }
    while (!recentSends.isEmpty() && recentSends.getFirst() + limit.per().toMillis() <= now) {
      recentSends.removeFirst();
    }
    boolean excess = ready.size() > (long) limit.count() - recentSends.size();
    excessSince = excess ? Math.min(excessSince, now) : NEVER;
    return !ready.isEmpty() && readyAt() <= now ? ready.first() : null;
  }

  /** Takes what {@link #peek} has announced: one delivery or, over the limit, all that is ready. */
  Taken take(long now) {
    inFlight++;
    onChange.accept(this);
    pausedUntil = isDown() ? now + PROBE_GAP : 0;
    if (!isOverLimit()) {
      if (!limit.equals(RateLimit.NONE)) {
        recentSends.addLast(now);
      }
      return new Taken(List.of(requireNonNull(ready.pollFirst())), false, now);
    }
    List<Delivery> all = List.copyOf(ready);
    ready.clear();
    nextDigest = now + limit.per().toMillis();
    excessSince = NEVER;
    return new Taken(all, true, now);
  }

  /** Takes note of what came of a send. One that did not arrive does not count toward the limit. */
  void finished(Taken taken, Outcome outcome, long now) {
    inFlight--;
    onChange.accept(this);
    if (outcome instanceof Outcome.Delivered) {
      // A send that was already under way does not lift a pause that the peer has asked for.
      if (failures >= FAILURES_WORTH_A_WAKE && now >= requestedUntil) {
        wake();
      }
      failures = 0;
      return;
    }
    if (!(outcome instanceof Outcome.Unknown)) {
      nextDigest = taken.excess() ? 0 : nextDigest;
      if (!taken.excess()) {
        recentSends.removeLastOccurrence(taken.time());
      }
    }
    failures += outcome instanceof Outcome.Rejected ? 0 : 1;
    requestedUntil = Math.max(requestedUntil, now + Backoff.requested(outcome));
    pausedUntil = Math.max(pausedUntil, requestedUntil);
  }

  /** Returns when {@link #peek} or {@link #isSpent} may next have a different answer. */
  long nextChange(long now) {
    return LongStream.of(
            sleeping.isEmpty() ? NEVER : sleeping.first().dueAt,
            recentSends.isEmpty() ? NEVER : recentSends.getFirst() + limit.per().toMillis(),
            readyAt(),
            nextDigest)
        .filter(time -> time > now)
        .min()
        .orElse(NEVER);
  }

  /** Tells whether its messages wait only because they are too many. */
  boolean isThrottled() {
    return failures == 0 && inFlight == 0 && isOverLimit();
  }

  /** Tells whether it has nothing to do, and nothing to remember. */
  boolean isSpent(long now) {
    return members == 0
        && inFlight == 0
        && recentSends.isEmpty()
        && now >= Math.max(nextDigest, pausedUntil);
  }

  private boolean isDown() {
    return failures >= DOWN_AFTER;
  }

  private boolean isOverLimit() {
    return recentSends.size() >= limit.count();
  }

  private long readyAt() {
    if (!isOverLimit()) {
      return pausedUntil;
    }
    long gathered =
        excessSince == NEVER
            ? 0
            : excessSince + Math.min(MAX_GATHERING, limit.per().toMillis() / 2);
    return Math.max(pausedUntil, Math.max(gathered, nextDigest));
  }

  record Key(String action, String destination) {}

  /** What left the lane in one send, and whether it did so in excess of the rate limit. */
  record Taken(List<Delivery> deliveries, boolean excess, long time) {}
}
