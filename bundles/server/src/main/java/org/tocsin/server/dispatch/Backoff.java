package org.tocsin.server.dispatch;

import java.time.Duration;
import java.util.random.RandomGenerator;
import org.tocsin.api.command.Outcome;

/** How long to wait after a failed attempt. */
final class Backoff {
  static final Duration GIVE_UP_AFTER = Duration.ofDays(1);

  private static final long FIRST = 1_000;
  private static final long EARLY_MAX = 25_000;
  private static final long EARLY_PERIOD = Duration.ofMinutes(5).toMillis();
  private static final long LATE_MAX = Duration.ofMinutes(5).toMillis();
  private static final Duration MAX_REQUESTED = Duration.ofHours(1);

  private final RandomGenerator random;

  Backoff(RandomGenerator random) {
    this.random = random;
  }

  /**
   * Returns a delay in milliseconds, drawn from the upper half of a limit that doubles from one
   * second. The limit stays at 25 s for five minutes, and then grows with the age to five minutes.
   *
   * @param failures the failed attempts before this one
   * @param age the time since the first of them
   */
  long delay(int failures, long age) {
    long ceiling = age < EARLY_PERIOD ? EARLY_MAX : Math.min(age / 10, LATE_MAX);
    long limit = Math.min(FIRST << Math.min(failures, 20), ceiling);
    return random.nextLong(limit / 2, limit + 1);
  }

  /** Returns the pause that a peer has asked for, within reason. */
  static long requested(Outcome outcome) {
    if (outcome instanceof Outcome.RetryLater retry && !retry.pause().isNegative()) {
      return (retry.pause().compareTo(MAX_REQUESTED) > 0 ? MAX_REQUESTED : retry.pause())
          .toMillis();
    }
    return 0;
  }
}
