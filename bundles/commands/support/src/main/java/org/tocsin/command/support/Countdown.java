package org.tocsin.command.support;

import java.time.Duration;

/** What is left of one attempt's time, to be shared among its steps. */
public final class Countdown {
  private final long endNanos;

  /** Starts counting now. */
  public Countdown(Duration limit) {
    endNanos = System.nanoTime() + limit.toNanos();
  }

  public boolean isOver() {
    return endNanos - System.nanoTime() <= 0;
  }

  /** Returns the time left, but at least 1, since a socket takes 0 to mean for ever. */
  public int millisLeft() {
    long left = Duration.ofNanos(endNanos - System.nanoTime()).toMillis();
    return (int) Math.max(1, Math.min(left, Integer.MAX_VALUE));
  }
}
