package org.tocsin.cli.remote;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;

/** Paces and limits the wait for a condition that another process brings about without notice. */
final class Patience {
  private static final long PAUSE_MILLIS = 100;

  private final long deadline;

  Patience(Duration limit) {
    deadline = System.nanoTime() + limit.toNanos();
  }

  /** Pauses, and returns whether there is time for another look. */
  boolean remains() throws InterruptedException {
    MILLISECONDS.sleep(PAUSE_MILLIS);
    return System.nanoTime() - deadline < 0;
  }
}
