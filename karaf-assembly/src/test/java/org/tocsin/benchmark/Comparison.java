package org.tocsin.benchmark;

import java.time.Duration;

/** Tocsin against Prometheus with Alertmanager, one after the other, on the standard workload. */
final class Comparison {
  private Comparison() {}

  static void run(Bench bench) throws Exception {
    System.out.println(PrometheusStack.versions());
    Trial thrifty = peer(bench, Duration.ofSeconds(15), true);
    Trial quick = peer(bench, Duration.ofSeconds(1), false);
    Trial tocsin = Scenarios.sqlite(bench);
    System.out.printf(
        """
        Tocsin as a ratio of the peer
          samples per CPU-second, against every 15 s: %.1f times as many
          sample to webhook at p99, against every 1 s: %.0f times sooner
          peak resident memory, against every 1 s: %.2f times as much
          highest rate, against every 15 s: %.1f times as high
        """,
        tocsin.paced().samplesPerCpuSecond() / thrifty.paced().samplesPerCpuSecond(),
        quick.paced().firingP99Millis() / tocsin.paced().firingP99Millis(),
        (double) tocsin.paced().usage().peakBytes() / quick.paced().usage().peakBytes(),
        tocsin.flatOut().orElseThrow().samplesPerSecond()
            / thrifty.flatOut().orElseThrow().samplesPerSecond());
  }

  private static Trial peer(Bench bench, Duration interval, boolean flatOut) throws Exception {
    System.out.printf("Prometheus, evaluating every %d s%n", interval.toSeconds());
    try (Webhook webhook = new Webhook();
        Contender peer = new PrometheusStack(bench.newFolder(), webhook, interval)) {
      return Trial.run(bench, Workload.STANDARD, peer, webhook, flatOut);
    }
  }
}
