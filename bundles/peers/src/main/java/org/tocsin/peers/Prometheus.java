package org.tocsin.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Prometheus, which scrapes a node exporter each second as the job {@code node}, and writes to a
 * receiver. It needs the packages prometheus and prometheus-node-exporter.
 */
public final class Prometheus implements AutoCloseable {
  private static final String EXPORTER =
      """
      exec prometheus-node-exporter --web.listen-address=127.0.0.1:$PORT \\
        --collector.disable-defaults --collector.loadavg \\
        --collector.textfile --collector.textfile.directory="$PWD"
      """;
  private static final String SERVER =
      """
      cat > prometheus.yml <<CONF
      global: {scrape_interval: 1s}
      scrape_configs:
        - {job_name: node, static_configs: [{targets: ["$TARGET"]}]}
      remote_write:
        - url: http://127.0.0.1:$RECEIVER/api/v1/write
          authorization: {credentials_file: token}
          queue_config: {batch_send_deadline: 200ms, max_backoff: 200ms}
          metadata_config: {send_interval: 1s}
      CONF
      exec prometheus --config.file=prometheus.yml --storage.tsdb.path=data \\
        --web.listen-address=127.0.0.1:0 --storage.remote.flush-deadline=1s
      """;

  private final Path folder;
  private final String instance;
  private final PeerProcess exporter;
  private final PeerProcess server;

  /** Starts both in an empty folder. The first scrape comes some five seconds later. */
  public Prometheus(Path folder, int receiverPort, String token) throws IOException {
    this.folder = folder;
    int port = PeerProcess.freePort();
    instance = "127.0.0.1:" + port;
    Files.writeString(folder.resolve("token"), token);
    exporter =
        PeerProcess.start(folder, "PORT=" + port + "\n" + EXPORTER)
            .awaitReady(peer -> PeerProcess.accepts(port));
    server =
        PeerProcess.start(
            folder, "TARGET=" + instance + " RECEIVER=" + receiverPort + "\n" + SERVER);
  }

  /** Returns the exporter's {@code instance} label. */
  public String instance() {
    return instance;
  }

  /** Replaces the metrics that the exporter shows beside its own. */
  public void expose(String metrics) throws IOException {
    Path draft = Files.writeString(folder.resolve("draft"), metrics);
    Files.move(draft, folder.resolve("test.prom"), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() {
    server.close();
    exporter.close();
  }
}
