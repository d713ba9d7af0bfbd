package org.tocsin.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Debian's senders. They need the packages bsdutils, rsyslog, snmp and pandorafms-agent. */
public final class Senders {
  private static final String FORWARDER =
      """
      cat > forward.conf <<CONF
      global(workDirectory="$PWD" localHostname="$NAME" net.enableDNS="off")
      module(load="imfile")
      input(type="imfile" file="$PWD/app.log" tag="app:" severity="err" ruleset="forward")
      ruleset(name="forward") {
        action(type="omfwd" target="127.0.0.1" port="$PORT" OPTIONS)
      }
      CONF
      exec /usr/sbin/rsyslogd -n -f "$PWD/forward.conf" -i NONE
      """;

  private static final String PANDORA_AGENT =
      """
      server_ip 127.0.0.1
      transfer_mode tentacle
      remote_config 0
      cron_mode 1
      temporal .
      logfile agent.log
      """;

  private Senders() {}

  /**
   * Has a Pandora FMS agent report once over Tentacle, and returns its log.
   *
   * @param authority the certificate to trust
   * @param settings further lines of its configuration, with its modules
   */
  public static String pandoraAgent(Path folder, int port, Path authority, String settings)
      throws IOException {
    Files.writeString(
        folder.resolve("pandora_agent.conf"),
        PANDORA_AGENT + "server_port " + port + "\n" + settings);
    run(folder, "SSL_CERT_FILE='" + authority + "' exec /usr/sbin/pandora_agent \"$PWD\"");
    return Files.readString(folder.resolve("agent.log"));
  }

  /** Runs {@code logger} against a port on loopback, and tells whether it succeeded. */
  public static boolean logger(Path folder, int port, String arguments) throws IOException {
    return run(folder, "exec logger -n 127.0.0.1 -P " + port + " " + arguments);
  }

  /** Runs one of net-snmp's programs, without this host's settings. Tells whether it succeeded. */
  public static boolean netSnmp(Path folder, String line) throws IOException {
    return run(
        folder,
        "export MIBS= SNMP_PERSISTENT_DIR=\"$PWD/snmp\" SNMPCONFPATH=\"$PWD\"\nexec " + line);
  }

  /**
   * Starts an rsyslog that forwards one line, as an error of the program {@code app}.
   *
   * @param options further parameters of the omfwd action
   */
  public static PeerProcess rsyslog(Path folder, String host, int port, String options, String line)
      throws IOException {
    Files.writeString(folder.resolve("app.log"), line + "\n");
    return PeerProcess.start(
        folder, "NAME=" + host + " PORT=" + port + "\n" + FORWARDER.replace("OPTIONS", options));
  }

  private static boolean run(Path folder, String script) throws IOException {
    Process process =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int exitCode = process.onExit().join().exitValue();
    if (exitCode == 127) {
      throw new IOException("A sender is missing; .ci/run installs it: " + output);
    }
    return exitCode == 0;
  }
}
