package org.tocsin.benchmark;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.tocsin.peers.PostgresPeer;

/** How long a standby takes to be ready, after the active server was killed or froze. */
final class Takeover {
  /** Leaves 3,900,000 samples in the journal of 100,000 series, nearly the most that it holds. */
  private static final int ROUNDS = 39;

  private static final int ROUNDS_OF_A_MILLION = 4;

  private Takeover() {}

  static void run(Bench bench) throws Exception {
    run(bench, Workload.STANDARD, ROUNDS);
    run(bench, Workload.MILLION, ROUNDS_OF_A_MILLION);
  }

  private static void run(Bench bench, Workload workload, int rounds) throws Exception {
    System.out.printf("Takeover with %,d series%n", workload.series());
    try (Webhook webhook = new Webhook();
        PostgresPeer database = PostgresPeer.startDurable();
        TocsinServer first = new TocsinServer(bench.newFolder(), webhook);
        TocsinServer second = new TocsinServer(bench.newFolder(), webhook)) {
      String url = database.createDatabase();
      first.installation().environment("TOCSIN_DB_URL", url);
      second.installation().environment("TOCSIN_DB_URL", url);
      first.start();
      second.installation().start();
      Sender sender = new Sender(workload, first, webhook);
      for (int round = 0; round < rounds; round++) {
        sender.sendAll(false, new Period());
      }
      measure("KILL", first, second);
      first.installation().start();
      measure("STOP", second, first);
    }
  }

  private static void measure(String signal, TocsinServer active, TocsinServer standby)
      throws Exception {
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(() -> standby.installation().get("/health/ready").body().contains("standby"));
    long began = System.nanoTime();
    active.installation().signal(signal);
    standby.installation().awaitReady();
    System.out.printf("  after SIG%s: %.1f s%n", signal, (System.nanoTime() - began) / 1e9);
  }
}
