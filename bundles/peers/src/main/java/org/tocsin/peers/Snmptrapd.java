package org.tocsin.peers;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.awaitility.Awaitility;

/** net-snmp's receiver of traps and informs. It needs the package snmptrapd. */
public final class Snmptrapd implements AutoCloseable {
  /** The community that it accepts. */
  public static final String COMMUNITY = "c0mmunity";

  private static final String SCRIPT =
      """
      cat >> trapd.conf <<'CONF'
      format1 V1|%P|%N|%w|%q|%a|%V|%v\\n
      format2 V2|%P|%V|%v\\n
      CONF
      export MIBS= SNMP_PERSISTENT_DIR="$PWD/state" SNMPCONFPATH="$PWD"
      exec /usr/sbin/snmptrapd -f -n -X -C -c trapd.conf -On -Le udp:127.0.0.1:$PORT
      """;

  private final int port;
  private final PeerProcess process;

  private Snmptrapd(int port, PeerProcess process) {
    this.port = port;
    this.process = process;
  }

  /**
   * Starts the receiver in an empty folder.
   *
   * @param settings further lines for snmptrapd.conf, such as {@code createUser}
   */
  public static Snmptrapd start(Path folder, String... settings) throws IOException {
    int port;
    try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String script =
        String.join(
            "\n",
            "PORT=" + port,
            "cat > trapd.conf <<'CONF'",
            "authCommunity log " + COMMUNITY + " 127.0.0.1",
            String.join("\n", settings),
            "CONF",
            SCRIPT);
    return new Snmptrapd(
        port,
        PeerProcess.start(folder, script)
            .awaitReady(peer -> peer.output().contains("NET-SNMP version")));
  }

  /** Returns {@code host:port}. */
  public String address() {
    return "127.0.0.1:" + port;
  }

  /**
   * Returns a line for each notification so far, with numeric OIDs: {@code
   * V1|security|enterprise|generic|specific|agent address|bindings} or {@code
   * V2|security|bindings}.
   */
  public List<String> notifications() {
    return process.output().lines().filter(line -> line.matches("V[12]\\|.*")).toList();
  }

  /** Waits for a notification whose line contains this text. */
  public String await(String text) {
    return Awaitility.await()
        .atMost(Duration.ofSeconds(60))
        .until(
            () -> notifications().stream().filter(line -> line.contains(text)).findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  @Override
  public void close() {
    process.close();
  }
}
