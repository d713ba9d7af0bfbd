package org.tocsin.hardware.at;

import java.time.Duration;

/** A moment on a {@link Ticker}. */
public record Deadline(Ticker ticker, long nanoTime) {

  /** Returns the time left, which is never negative. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, nanoTime - ticker.nanoTime()));
  }

  public boolean passed() {
    return remaining().isZero();
  }

  /** Returns this moment or the one that is the given time from now, whichever comes first. */
  public Deadline within(Duration time) {
    return time.compareTo(remaining()) < 0 ? ticker.after(time) : this;
  }
}
