package org.tocsin.config.logtrend.agent;

import java.time.Duration;
import java.util.List;
import org.tocsin.api.collector.Settings;
import org.tocsin.core.definition.AgentDefinition.LogTrendId;

/**
 * What a {@code <Configuration>} file says.
 *
 * @param remote whether the server leaves it to {@code tocsin agent} to run
 * @param descriptionFile empty if none is wanted
 * @param notices warnings for whoever reads the file, each with its place
 */
public record AgentConfiguration(
    String collector,
    boolean remote,
    String name,
    LogTrendId id,
    String version,
    String descriptionFile,
    Timing timing,
    Destination destination,
    Settings specific,
    boolean hasActions,
    List<String> notices) {

  /**
   * The intervals and limits of {@code <Time>}.
   *
   * @param patience how long the server may be away before a warning
   */
  public record Timing(
      Duration collections, Duration deliveries, Duration patience, Duration collectionLimit) {}

  /** What becomes of the data. */
  public sealed interface Destination {}

  /** They are appended to a file. */
  public record Save(String file, long maxBytes) implements Destination {}

  /**
   * They go to a server.
   *
   * @param password the server's token or where to find it; may be empty
   * @param maxBytes the bound of the buffer
   */
  public record Send(
      String host, int port, String password, boolean tls, String caFile, long maxBytes)
      implements Destination {
    @Override
    public String toString() {
      boolean bare = host.contains(":") && !host.startsWith("[");
      return (tls ? "https://" : "http://") + (bare ? "[" + host + "]" : host) + ":" + port;
    }
  }
}
