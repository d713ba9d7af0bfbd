package org.tocsin.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.tocsin.it.Installation;

/** The built distribution with its shipped settings, and one alert on every series. */
final class TocsinServer implements Contender {
  static final String TOKEN = UUID.randomUUID().toString();

  private static final String DEFINITIONS =
      """
      actions:
        - {name: hook, command: webhook, fields: {url: "%s"}}
      templates:
        - {name: high, condition: {above: 90}, recovery: true, default_action: hook}
      alerts:
        - {template: high, agent: "host-*", module: "metric_*"}
      """;

  private final Installation installation;

  /** Installs it in an empty folder. The caller starts it. */
  TocsinServer(Path folder, Webhook webhook) throws IOException {
    installation =
        new Installation(folder)
            .environment("TOCSIN_TOKEN", TOKEN)
            .environment("TOCSIN_JAVA_OPTS", System.getenv().getOrDefault("TOCSIN_JAVA_OPTS", ""))
            .definitions(definitions(webhook));
  }

  static String definitions(Webhook webhook) {
    return DEFINITIONS.formatted(webhook.url());
  }

  Installation installation() {
    return installation;
  }

  /** Starts it, and returns how long it took to be ready. */
  Duration start() throws IOException {
    long began = System.nanoTime();
    installation.launch();
    installation.awaitReady();
    return Duration.ofNanos(System.nanoTime() - began);
  }

  /** Runs {@code bin/tocsin}, which must succeed, and returns how long it took. */
  Duration shell(String... words) throws IOException, InterruptedException {
    long began = System.nanoTime();
    Installation.Result result =
        installation.run(Map.of("TOCSIN_TOKEN", TOKEN), installation.file("bin/tocsin"), words);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return Duration.ofNanos(System.nanoTime() - began);
  }

  /** Returns the size of the live objects. It stops the server for a full collection. */
  long liveHeapBytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process process =
        new ProcessBuilder(jcmd, String.valueOf(installation.pid()), "GC.class_histogram").start();
    String histogram = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  @Override
  public URL writeUrl() throws IOException {
    return new URL("http", "127.0.0.1", installation.httpPort(), "/api/v1/write");
  }

  @Override
  public Usage usage() {
    return Usage.of(installation.pid());
  }

  @Override
  public void close() {
    installation.close();
  }
}
