package org.tocsin.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tocsin.peers.PeerProcess;

/** Debian's Prometheus and Alertmanager, with a rule for each metric and no waiting to group. */
final class PrometheusStack implements Contender {
  private static final String ALERTMANAGER =
      """
      cat > alertmanager.yml <<CONF
      route: {receiver: hook, group_by: ['...'], group_wait: 0s, group_interval: 15s}
      receivers: [{name: hook, webhook_configs: [{url: "%s"}]}]
      CONF
      exec prometheus-alertmanager --config.file=alertmanager.yml --storage.path=alertmanager \\
        --web.listen-address=127.0.0.1:%d --cluster.listen-address=
      """;
  private static final String PROMETHEUS =
      """
      cat > prometheus.yml <<CONF
      global: {evaluation_interval: %ds}
      rule_files: [rules.yml]
      alerting: {alertmanagers: [{static_configs: [{targets: ["127.0.0.1:%d"]}]}]}
      CONF
      exec prometheus --config.file=prometheus.yml --storage.tsdb.path=prometheus \\
        --web.listen-address=127.0.0.1:%d --web.enable-remote-write-receiver
      """;

  private final int port = PeerProcess.freePort();
  private final PeerProcess alertmanager;
  private final PeerProcess prometheus;

  PrometheusStack(Path folder, Webhook webhook, Duration evaluationInterval) throws IOException {
    Files.writeString(
        folder.resolve("rules.yml"),
        IntStream.range(0, Workload.METRICS)
            .mapToObj(Workload::metric)
            .map(metric -> "      - {alert: %s, expr: %s > 90}\n".formatted(metric, metric))
            .collect(Collectors.joining("", "groups:\n  - name: all\n    rules:\n", "")));
    int alertPort = PeerProcess.freePort();
    alertmanager =
        PeerProcess.start(folder, ALERTMANAGER.formatted(webhook.url(), alertPort))
            .awaitReady(peer -> PeerProcess.accepts(alertPort));
    prometheus =
        PeerProcess.start(
                folder, PROMETHEUS.formatted(evaluationInterval.toSeconds(), alertPort, port))
            .awaitReady(peer -> peer.output().contains("Server is ready"));
  }

  /** Returns the first line that each program prints about itself. */
  static String versions() throws IOException {
    String script =
        "for p in prometheus prometheus-alertmanager; do $p --version 2>&1 | head -1; done";
    Process process = new ProcessBuilder("sh", "-c", script).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
  }

  @Override
  public URL writeUrl() throws IOException {
    return new URL("http", "127.0.0.1", port, "/api/v1/write");
  }

  @Override
  public Usage usage() {
    return Usage.of(prometheus.pid()).plus(Usage.of(alertmanager.pid()));
  }

  @Override
  public void close() {
    prometheus.close();
    alertmanager.close();
  }
}
