package org.tocsin.benchmark;

import java.time.Duration;
import java.util.Optional;

/** A warm-up, a measurement at the workload's pace, and possibly one as fast as the server goes. */
record Trial(Measurement paced, Optional<Measurement> flatOut) {
  private static final Duration RUN_UP = Duration.ofSeconds(15);

  static Trial run(
      Bench bench, Workload workload, Contender contender, Webhook webhook, boolean flatOut)
      throws InterruptedException {
    try (Load load = new Load(workload, contender, webhook)) {
      load.measure(bench.warmUp());
      Measurement paced = measure(load, bench.length(), "paced");
      if (!flatOut) {
        return new Trial(paced, Optional.empty());
      }
      load.goFlatOut();
      load.measure(RUN_UP);
      return new Trial(paced, Optional.of(measure(load, bench.length(), "flat out")));
    }
  }

  static Measurement measure(Load load, Duration length, String title) throws InterruptedException {
    Measurement measurement = load.measure(length);
    load.awaitCalls(measurement);
    System.out.println((title + ": " + measurement).indent(2).stripTrailing());
    return measurement;
  }
}
