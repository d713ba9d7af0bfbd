package org.tocsin.input.prometheus;

/** What the Prometheus input counts. The manual explains each. */
enum Counter {
  REQUESTS,
  SAMPLES,
  LATE_SAMPLES,
  REJECTED_SAMPLES,
  STALE_MARKERS,
  NOT_FINITE,
  HISTOGRAMS,
  UNAUTHORIZED,
  UNSUPPORTED,
  MALFORMED,
  TOO_LARGE,
  UNAVAILABLE
}
