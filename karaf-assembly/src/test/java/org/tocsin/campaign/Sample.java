package org.tocsin.campaign;

/** A value that its series has only once, so that a message or a point of history names it. */
record Sample(Series series, long value) {
  static final long THRESHOLD = 1_000_000;

  /** Returns a series' sample of this number, above the threshold or below it. */
  static Sample numbered(Series series, int number, boolean high) {
    return new Sample(series, high ? 2 * THRESHOLD + number : number);
  }

  boolean isHigh() {
    return value > THRESHOLD;
  }
}
