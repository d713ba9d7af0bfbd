package org.tocsin.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;

/** Every one of 100,000 alerts fires at once, while other work is timed. */
final class Storm {
  private static final Duration LIMIT = Duration.ofMinutes(15);
  private static final Duration PROBE_GAP = Duration.ofMillis(500);
  private static final String BYSTANDER =
      """
      actions:
        - {name: note, command: file, fields: {path: "%s", message: _data_}}
      templates:
        - {name: changed, condition: always, max_alerts: 1000000, default_action: note}
      alerts:
        - {template: changed, agent: bystander, module: beat}
      """;

  private final TocsinServer server;
  private final Path notes;
  private final Latencies intake = new Latencies();
  private final Latencies otherChannel = new Latencies();
  private final Latencies shell = new Latencies();

  private Storm(TocsinServer server, Path notes) {
    this.server = server;
    this.notes = notes;
  }

  static void run(Bench bench) throws Exception {
    System.out.println("A storm of 100,000 alerts");
    Path notes = Files.createFile(bench.newFolder().resolve("notes"));
    try (Webhook webhook = new Webhook();
        TocsinServer server = new TocsinServer(bench.newFolder(), webhook)) {
      Files.writeString(
          server.installation().file("etc/tocsin/bystander.yaml"), BYSTANDER.formatted(notes));
      server.start();
      Sender sender = new Sender(Workload.STANDARD, server, webhook);
      sender.sendAll(false, new Period());
      Storm storm = new Storm(server, notes);
      System.out.printf("  shell when calm: %d ms%n", server.shell("status").toMillis());
      storm.blow(sender);
    }
  }

  private void blow(Sender sender) throws Exception {
    Period period = new Period();
    long began = System.nanoTime();
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<Future<?>> probes =
        List.of(
            threads.submit(() -> repeat(threads, this::probeChannel)),
            threads.submit(
                () -> repeat(threads, () -> shell.add(server.shell("status").toNanos()))));
    try {
      sender.sendAll(true, period);
      System.out.printf("  accepted in %.1f s%n", (System.nanoTime() - began) / 1e9);
      Awaitility.await().atMost(LIMIT).until(() -> period.callsMissing() == 0);
    } finally {
      threads.shutdown();
    }
    System.out.printf(
        "  %,d delivered in %.1f s; peak resident %,d MiB%n",
        period.callsMade.sum(),
        (System.nanoTime() - began) / 1e9,
        server.usage().peakBytes() >> 20);
    for (Future<?> probe : probes) {
      probe.get();
    }
    System.out.printf(
        "  another sender's answer: %s%n  its alert on another channel: %s%n  shell: %s%n",
        intake, otherChannel, shell);
  }

  private void probeChannel() throws Exception {
    long size = Files.size(notes);
    long began = System.nanoTime();
    String sample = "{\"agent\": \"bystander\", \"module\": \"beat\", \"value\": 1}";
    assertThat(
            server.installation().post("/api/v1/samples", "application/json", sample).statusCode())
        .isEqualTo(HttpURLConnection.HTTP_OK);
    intake.add(System.nanoTime() - began);
    Awaitility.await()
        .atMost(LIMIT)
        .pollInterval(Duration.ofMillis(5))
        .until(() -> Files.size(notes) > size);
    otherChannel.add(System.nanoTime() - began);
  }

  private static Void repeat(ExecutorService until, Probe probe) throws Exception {
    while (!until.isShutdown()) {
      probe.run();
      TimeUnit.MILLISECONDS.sleep(PROBE_GAP.toMillis());
    }
    return null;
  }

  private interface Probe {
    void run() throws Exception;
  }
}
