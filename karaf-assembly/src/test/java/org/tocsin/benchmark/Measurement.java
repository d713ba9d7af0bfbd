package org.tocsin.benchmark;

import java.time.Duration;

/**
 * What a server did in a period.
 *
 * @param cpu what its processes spent within the period
 * @param usage as it stood at the end
 */
record Measurement(Period period, Duration elapsed, Duration cpu, Usage usage) {

  double samplesPerSecond() {
    return period.samples.sum() * 1e9 / elapsed.toNanos();
  }

  double samplesPerCpuSecond() {
    return period.samples.sum() * 1e9 / cpu.toNanos();
  }

  double firingP99Millis() {
    return period.firings.millis(0.99);
  }

  @Override
  public String toString() {
    return """
        %,.0f samples/s, %,.0f per CPU-second; resident %,d MiB, peak %,d MiB
          sample to webhook: %s
          request to answer: %s
          %,d requests refused; %,d of %,d calls missing"""
        .formatted(
            samplesPerSecond(),
            samplesPerCpuSecond(),
            usage.residentBytes() >> 20,
            usage.peakBytes() >> 20,
            period.firings,
            period.answers,
            period.refusedRequests.sum(),
            period.callsMissing(),
            period.callsOwed.sum());
  }
}
