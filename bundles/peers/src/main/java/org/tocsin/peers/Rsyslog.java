package org.tocsin.peers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.awaitility.Awaitility;

/** rsyslog, listening for UDP, TCP and TLS. It needs the packages rsyslog and rsyslog-openssl. */
public final class Rsyslog implements AutoCloseable {
  private static final String END = "|END\n";

  private static final String SCRIPT =
      """
      cat > rsyslog.conf <<CONF
      global(workDirectory="$PWD" maxMessageSize="64k" net.enableDNS="off"
        parser.escapeControlCharactersOnReceive="off" defaultNetstreamDriverCAFile="$PWD/cert.pem"
        defaultNetstreamDriverCertFile="$PWD/cert.pem" defaultNetstreamDriverKeyFile="$PWD/key.pem")
      module(load="imudp") module(load="imtcp")
      input(type="imudp" name="udp" address="127.0.0.1" port="$PORT")
      input(type="imtcp" name="tcp" address="127.0.0.1" port="$PORT")
      input(type="imtcp" name="tls" address="127.0.0.1" port="$TLS_PORT"
        streamDriver.name="ossl" streamDriver.mode="1" streamDriver.authMode="anon")
      template(name="entry" type="string" string="%inputname%|%protocol-version%|\
      %pri-text%|%app-name%|%structured-data%|%msg%|END\\n")
      action(type="omfile" file="$PWD/syslog.log" template="entry")
      CONF
      exec /usr/sbin/rsyslogd -n -f "$PWD/rsyslog.conf" -i NONE
      """;

  /**
   * One record as rsyslog parsed it.
   *
   * @param input {@code udp}, {@code tcp} or {@code tls}
   * @param version 1 for RFC 5424, and 0 for RFC 3164
   * @param priority such as {@code daemon.crit}
   */
  public record Entry(
      String input,
      int version,
      String priority,
      String appName,
      String structuredData,
      String text) {}

  private final Path folder;
  private final int port;
  private final int tlsPort;
  private PeerProcess process;

  private Rsyslog(Path folder) throws IOException {
    this.folder = folder;
    port = PeerProcess.freePort();
    tlsPort = PeerProcess.freePort();
    if (!Files.exists(folder.resolve("cert.pem"))) {
      PeerProcess.certificate(folder);
    }
    Files.createFile(folder.resolve("syslog.log"));
    process = launch();
  }

  /**
   * Starts the server in a folder. It uses {@code cert.pem} and {@code key.pem} if they are there.
   */
  public static Rsyslog start(Path folder) throws IOException {
    return new Rsyslog(folder);
  }

  /** Starts the server again on the same ports, stopping it first if it runs. */
  public void restart() throws IOException {
    process.close();
    process = launch();
  }

  /** Returns the port for UDP and for plain TCP. */
  public int port() {
    return port;
  }

  public int tlsPort() {
    return tlsPort;
  }

  /** Returns the PEM file that a TLS client must trust. */
  public Path certificate() {
    return folder.resolve("cert.pem");
  }

  /** Returns the records so far, with rsyslog's own among them. */
  public List<Entry> entries() throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve("syslog.log"));
    String log = new String(bytes, StandardCharsets.UTF_8);
    return Arrays.stream(log.substring(0, Math.max(0, log.lastIndexOf(END))).split("\\|END\n"))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.split("\\|", 6))
        .map(at -> new Entry(at[0], Integer.parseInt(at[1]), at[2], at[3], at[4], at[5]))
        .toList();
  }

  /** Waits for a record whose text contains this one. */
  public Entry await(String text) {
    return Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(
            () -> entries().stream().filter(entry -> entry.text().contains(text)).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  @Override
  public void close() {
    process.close();
  }

  private PeerProcess launch() throws IOException {
    // rsyslog binds its UDP port before it starts to accept on the others.
    return PeerProcess.start(folder, "PORT=" + port + " TLS_PORT=" + tlsPort + "\n" + SCRIPT)
        .awaitReady(peer -> PeerProcess.accepts(port) && PeerProcess.accepts(tlsPort));
  }
}
