package org.tocsin.benchmark;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Durations, as they are measured by any thread. */
final class Latencies {
  private final Queue<Long> nanos = new ConcurrentLinkedQueue<>();

  void add(long elapsedNanos) {
    nanos.add(elapsedNanos);
  }

  int count() {
    return nanos.size();
  }

  /** Returns the milliseconds that a share of them did not exceed, or NaN if there are none. */
  double millis(double share) {
    long[] sorted = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[(int) Math.ceil(share * sorted.length) - 1] / 1e6;
  }

  @Override
  public String toString() {
    return "median %.1f ms, p99 %.1f ms, longest %.1f ms, of %,d"
        .formatted(millis(0.5), millis(0.99), millis(1), count());
  }
}
