package org.tocsin.campaign;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.awaitility.Awaitility;

/** The two ways in which the campaign lets time pass. Both end. */
final class Waits {
  static final Duration LIMIT = Duration.ofMinutes(2);

  private Waits() {}

  /** Waits for a condition. If it does not come, the campaign fails with this description. */
  static void until(String description, Callable<Boolean> condition) {
    Awaitility.await(description)
        .atMost(LIMIT)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .until(condition);
  }

  /** Lets a random time pass: how long a fault lasts, or the moment at which it strikes. */
  static void between(RandomGenerator random, int minMillis, int maxMillis)
      throws InterruptedException {
    TimeUnit.MILLISECONDS.sleep(random.nextInt(minMillis, maxMillis));
  }
}
