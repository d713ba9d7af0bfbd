package org.tocsin.benchmark;

import java.time.Duration;

/**
 * Hosts with 100 metrics each, of which one in a hundred is above 90 at any time, for 30 s.
 *
 * @param interval between the samples of one series
 */
record Workload(int hosts, Duration interval) {
  static final int METRICS = 100;
  static final int SAMPLES_PER_REQUEST = 1_000;
  static final Workload STANDARD = new Workload(1_000, Duration.ofSeconds(10));

  static final Workload MILLION = new Workload(10_000, STANDARD.interval());

  private static final long BREACH_MILLIS = 30_000;
  private static final long CYCLE_MILLIS = 100 * BREACH_MILLIS;
  private static final double GOLDEN_SECTION = 0.618_033_988_749_894_9;

  int series() {
    return hosts * METRICS;
  }

  /** Returns how many requests carry one sample of every series. */
  int requests() {
    return series() / SAMPLES_PER_REQUEST;
  }

  static String host(int series) {
    return "host-" + series / METRICS;
  }

  static String metric(int series) {
    return "metric_" + series % METRICS;
  }

  /** Returns the number of the series with these names. */
  static int series(String host, String metric) {
    return Integer.parseInt(host.substring("host-".length())) * METRICS
        + Integer.parseInt(metric.substring("metric_".length()));
  }

  /** Tells whether a series is in breach. The breaches are spread evenly over hosts and time. */
  static boolean isInBreach(int series, long millis) {
    double turns = series * GOLDEN_SECTION;
    long phase = (long) ((turns - (long) turns) * CYCLE_MILLIS);
    return (millis + phase) % CYCLE_MILLIS < BREACH_MILLIS;
  }
}
