package org.tocsin.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * PostgreSQL, from the package postgresql. It keeps its data in a temporary folder of its own,
 * since it refuses to run as root and its account could not enter a test's private folder.
 */
public final class PostgresPeer implements AutoCloseable {
  public static final String USER = "alert";
  public static final String PASSWORD = "postgres-secret";

  private static final String PRELUDE =
      """
      BIN=$(ls -d /usr/lib/postgresql/*/bin | sort -V | tail -1)
      AS=
      [ "$(id -u)" != 0 ] || AS='setpriv --reuid=postgres --regid=postgres --init-groups'
      """;

  private static final String SERVE =
      """
      if [ ! -d db ]; then
        echo "$PGPASSWORD" > password
        [ -z "$AS" ] || chown -R postgres .
        $AS "$BIN/initdb" -D db -U "$PGUSER" --pwfile=password -A scram-sha-256 -E UTF8 \\
          --locale=C --no-sync
      fi
      exec $AS "$BIN/postgres" -D db -h "$PGHOST" -k '' -c fsync="$FSYNC"
      """;

  private final Path folder;
  private final int port;
  private final boolean durable;
  private PeerProcess process;
  private int databases;

  private PostgresPeer(Path parent, boolean durable) throws IOException {
    this.durable = durable;
    folder = Files.createTempDirectory(parent, "tocsin-postgres");
    port = PeerProcess.freePort();
    process = launch();
  }

  /** Starts a server with no data. */
  public static PostgresPeer start() throws IOException {
    return startIn(Path.of(System.getProperty("java.io.tmpdir")));
  }

  /** Starts a server with no data, below a folder that every account may enter. */
  public static PostgresPeer startIn(Path parent) throws IOException {
    return new PostgresPeer(parent, false);
  }

  /** Starts a server with no data that syncs each commit, as one in production does. */
  public static PostgresPeer startDurable() throws IOException {
    return new PostgresPeer(Path.of(System.getProperty("java.io.tmpdir")), true);
  }

  /** Creates an empty database and returns its JDBC URL, which holds the credentials. */
  public String createDatabase() throws IOException {
    databases++;
    String name = "tocsin" + databases;
    run("exec \"$BIN/createdb\" " + name);
    return "jdbc:postgresql://127.0.0.1:%d/%s?user=%s&password=%s"
        .formatted(port, name, USER, PASSWORD);
  }

  /** Stops the server, cutting its clients off. The data stays for {@link #restart}. */
  public void stop() throws IOException {
    run("[ ! -f db/postmaster.pid ] || exec $AS \"$BIN/pg_ctl\" stop -D db -m fast");
    process.close();
  }

  /** Starts the server again on the same port and data, stopping it first if it runs. */
  public void restart() throws IOException {
    stop();
    process = launch();
  }

  /** Ends the server without a checkpoint, so that {@link #restart} has to recover its data. */
  public void crash() throws IOException {
    run("exec $AS \"$BIN/pg_ctl\" stop -D db -m immediate");
    process.close();
  }

  /** Returns what the server has printed since its latest start. */
  public String output() {
    return process.output();
  }

  /** Returns the postmaster's process id. */
  public long pid() {
    return process.pid();
  }

  public int port() {
    return port;
  }

  /** Stops the server and deletes its data. */
  @Override
  public void close() throws IOException {
    stop();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private PeerProcess launch() throws IOException {
    return PeerProcess.start(folder, script("FSYNC=" + durable + "\n" + SERVE))
        .awaitReady(peer -> peer.output().contains("ready to accept connections"));
  }

  private void run(String line) throws IOException {
    Path output = folder.resolve("client.out");
    Process client =
        new ProcessBuilder("sh", "-ec", script(line))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (client.onExit().join().exitValue() != 0) {
      throw new IOException(line + " failed: " + Files.readString(output));
    }
  }

  private String script(String body) {
    return "export PGHOST=127.0.0.1 PGPORT=%d PGUSER=%s PGPASSWORD=%s; %s%s"
        .formatted(port, USER, PASSWORD, PRELUDE, body);
  }
}
