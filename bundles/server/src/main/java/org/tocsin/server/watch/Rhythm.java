package org.tocsin.server.watch;

import java.time.Duration;

/**
 * Says when something that repeats is due: at first, after an interval, or if the clock was set.
 */
final class Rhythm {
  private volatile long last = Long.MAX_VALUE;

  boolean isDue(long now, Duration interval) {
    return now < last || now - last >= interval.toMillis();
  }

  void done(long now) {
    last = now;
  }

  void makeDue() {
    last = Long.MAX_VALUE;
  }
}
