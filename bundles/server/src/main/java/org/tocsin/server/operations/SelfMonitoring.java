package org.tocsin.server.operations;

import java.util.List;
import java.util.Optional;

/** What the server knows of its own health. It never blocks, and needs no store. */
public interface SelfMonitoring {

  /** Says why no work gets done although the evaluator has not failed: it, or a commit, hangs. */
  Optional<String> stall();

  /** Returns the metrics, in version 0.0.4 of Prometheus's text format. */
  String metrics();

  /** Says why the heartbeat or the last-resort action cannot work as set, one line for each. */
  List<String> faults();
}
