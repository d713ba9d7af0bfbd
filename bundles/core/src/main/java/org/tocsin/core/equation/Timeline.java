package org.tocsin.core.equation;

import java.util.Arrays;

/** The instants that a run still needs, oldest first. Every set indexes its marks alike. */
final class Timeline {
  static final int MIN_CAPACITY = 4;

  private long[] times = new long[MIN_CAPACITY];
  private int size;

  int size() {
    return size;
  }

  int newest() {
    return size - 1;
  }

  long time(int index) {
    return times[index];
  }

  boolean isFull() {
    return size == times.length;
  }

  void add(long timeMillis) {
    times[size++] = timeMillis;
  }

  /** Forgets the oldest instants, and makes room for a given number in all. */
  void shift(int dropped, int capacity) {
    times = Arrays.copyOfRange(times, dropped, dropped + capacity);
    size -= dropped;
  }
}
