package org.tocsin.benchmark;

import java.util.concurrent.atomic.LongAdder;

/** What is counted for the requests that were due within one stretch of a run. */
final class Period {
  final LongAdder samples = new LongAdder();
  final LongAdder refusedRequests = new LongAdder();
  final LongAdder callsOwed = new LongAdder();
  final LongAdder callsMade = new LongAdder();

  /** From when a request was due until its answer. */
  final Latencies answers = new Latencies();

  /** From when a breach's first sample was due until its webhook call. */
  final Latencies firings = new Latencies();

  long callsMissing() {
    return callsOwed.sum() - callsMade.sum();
  }
}
