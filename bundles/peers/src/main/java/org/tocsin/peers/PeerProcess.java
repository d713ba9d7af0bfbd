package org.tocsin.peers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.awaitility.Awaitility;

/** A server that a test runs on loopback, in a folder of its own. */
public final class PeerProcess implements AutoCloseable {
  private static final Duration START_LIMIT = Duration.ofSeconds(60);

  private final Process process;
  private final Path output;

  private PeerProcess(Process process, Path output) {
    this.process = process;
    this.output = output;
  }

  /**
   * Runs a {@code sh} script in a folder. It ends in {@code exec}, so the process is the server.
   */
  public static PeerProcess start(Path folder, String script) throws IOException {
    Path output = Files.createTempFile(folder, "peer", ".out");
    Process process =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    return new PeerProcess(process, output);
  }

  /** Returns a TCP port that nothing listens on just now. */
  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  /** Tells whether a TCP port on loopback takes connections. */
  public static boolean accepts(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException refused) {
      return false;
    }
  }

  /** Writes {@code cert.pem} and {@code key.pem} for localhost and 127.0.0.1; returns the first. */
  public static Path certificate(Path folder) throws IOException {
    String script =
        """
        exec openssl req -x509 -newkey rsa:2048 -nodes -days 2 -keyout key.pem -out cert.pem \\
          -subj /CN=localhost -addext subjectAltName=DNS:localhost,DNS:muc.localhost,IP:127.0.0.1
        """;
    PeerProcess openssl = start(folder, script);
    if (openssl.process.onExit().join().exitValue() != 0) {
      throw new IOException("openssl failed: " + openssl.output());
    }
    return folder.resolve("cert.pem");
  }

  /** Waits until the server is ready. If it ends first, fails with what it printed. */
  public PeerProcess awaitReady(Predicate<PeerProcess> ready) {
    try {
      Awaitility.await().atMost(START_LIMIT).until(() -> !process.isAlive() || ready.test(this));
      if (!process.isAlive()) {
        throw new IllegalStateException(
            "The peer ended; .ci/run installs it. It said: " + output());
      }
      return this;
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns what the server has printed so far. */
  public String output() {
    try {
      return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public long pid() {
    return process.pid();
  }

  /** Stops the server and its children, by force if need be. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
