package org.tocsin.hardware.at;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The passing of time, which tests replace. */
public interface Ticker {

  /** Real time. */
  Ticker SYSTEM =
      new Ticker() {
        @Override
        public long nanoTime() {
          return System.nanoTime();
        }

        @Override
        public void pause(Duration time) throws InterruptedException {
          TimeUnit.NANOSECONDS.sleep(time.toNanos());
        }
      };

  /** Returns a reading that never goes back, and means nothing but by difference. */
  long nanoTime();

  /** Lets time pass. */
  void pause(Duration time) throws InterruptedException;

  /** Returns the moment that is this far ahead. */
  default Deadline after(Duration time) {
    return new Deadline(this, nanoTime() + time.toNanos());
  }
}
