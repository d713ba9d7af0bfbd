package org.tocsin.benchmark;

import java.time.Duration;

/** How long a start and a reload take. */
final class Starts {

  /** Leaves the journal nearly as long as it gets, which is the worst case for a start. */
  private static final int ROUNDS = 39;

  private Starts() {}

  static void run(Bench bench) throws Exception {
    System.out.println("Starts");
    try (Webhook webhook = new Webhook();
        TocsinServer server = new TocsinServer(bench.newFolder(), webhook)) {
      print("empty, to ready", server.start());
      Sender sender = new Sender(Workload.STANDARD, server, webhook);
      for (int round = 0; round < ROUNDS; round++) {
        sender.sendAll(false, new Period());
      }
      server.installation().kill();
      print("after a kill with 100,000 series, to ready", server.start());
      print("bin/tocsin status, for comparison", server.shell("status"));
      server.installation().definitions(TocsinServer.definitions(webhook).replace("90}", "95}"));
      print("bin/tocsin reload, changing 100,000 alerts", server.shell("reload"));
    }
  }

  private static void print(String what, Duration time) {
    System.out.printf("  %s: %.1f s%n", what, time.toMillis() / 1e3);
  }
}
