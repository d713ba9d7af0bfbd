package org.tocsin.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Claims an installation, makes sure that a server can listen, and runs Karaf in this JVM. */
public final class Launcher {

  private Launcher() {}

  /** Runs the installation that the system property tocsin.home names, until it is stopped. */
  public static void main(String[] args) throws Exception {
    try {
      System.exit(run(Path.of(System.getProperty("tocsin.home", "."))));
    } catch (StartException e) {
      fail(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      fail(e.toString());
    }
  }

  private static int run(Path home) throws Exception {
    Path state = Files.createDirectories(home.resolve("var"));
    Files.setPosixFilePermissions(state, PosixFilePermissions.fromString("rwx------"));
    try (ServerLock lock = ServerLock.acquire(state)) {
      Listeners listeners =
          Listeners.read(home.resolve("etc/org.tocsin.listeners.cfg"), System.getenv());
      HostKey.ensureIn(state);
      listeners.requireFree();
      noteDatabase(state);
      return new Karaf(home, listeners).run(() -> lock.announce(listeners.ssh()));
    }
  }

  /** Keeps a backup that is run without the server's environment from taking the wrong database. */
  private static void noteDatabase(Path state) throws IOException {
    Path note = state.resolve("uses-db-url");
    if (System.getenv().getOrDefault("TOCSIN_DB_URL", "").isBlank()) {
      Files.deleteIfExists(note);
    } else if (!Files.exists(note)) {
      Files.createFile(note);
    }
  }

  private static void fail(String reason) {
    System.err.println("tocsin: cannot start: " + reason);
    System.exit(1);
  }
}
