package org.tocsin.it;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tocsin.peers.PeerProcess;

/**
 * A throwaway copy of the built distribution, on free ports and without the example definitions.
 */
public final class Installation implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofSeconds(120);
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** How a run of bin/tocsin ended. */
  public record Result(int exitCode, String out, String err) {}

  private final Path scratch;
  private final Path home;
  private final int httpPort = PeerProcess.freePort();
  private final int sshPort = PeerProcess.freePort();
  private final Map<String, String> environment = new HashMap<>();
  private Process server;

  /** Copies the distribution into an empty folder, under a name that tests its quoting. */
  public Installation(Path scratch) throws IOException {
    this.scratch = scratch;
    home = scratch.resolve("tocsin home");
    Path built = Path.of(System.getProperty("tocsin.distribution"));
    try (Stream<Path> tree = Files.walk(built)) {
      for (Path path : tree.toList()) {
        Files.copy(path, home.resolve(built.relativize(path)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    Files.delete(file("etc/tocsin/example.yaml"));
    Files.deleteIfExists(file("etc/tocsin/self-monitoring.yaml"));
    environment("TOCSIN_HTTP_PORT", String.valueOf(httpPort));
    environment("TOCSIN_SSH_PORT", String.valueOf(sshPort));
    // A test's server never runs long enough to gain from the C2 compiler.
    environment("TOCSIN_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  /** Sets a variable for the next start of the server. {@link #tocsin} does not get it. */
  public Installation environment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Writes etc/tocsin/test.yaml. */
  public Installation definitions(String yaml) throws IOException {
    return replace("etc/tocsin/test.yaml", yaml);
  }

  /** Writes etc/PID.cfg. */
  public Installation settings(String pid, String... lines) throws IOException {
    return replace("etc/" + pid + ".cfg", String.join("\n", lines) + "\n");
  }

  private Installation replace(String name, String text) throws IOException {
    Path draft = Files.writeString(scratch.resolve("draft"), text);
    Files.move(draft, file(name), StandardCopyOption.ATOMIC_MOVE);
    return this;
  }

  /** Runs {@code bin/tocsin server}, and waits until it has started its boot bundles. */
  public Installation start() throws IOException {
    launch();
    await()
        .atMost(LIMIT)
        .until(() -> !server.isAlive() || console().contains("Tocsin has started"));
    assertThat(server.isAlive()).as(console()).isTrue();
    return this;
  }

  /** Runs {@code bin/tocsin server} without waiting. */
  public void launch() throws IOException {
    assertThat(server == null || !server.isAlive()).as("the last server has ended").isTrue();
    server =
        command(environment, file("bin/tocsin"), "server")
            .redirectErrorStream(true)
            .redirectOutput(scratch.resolve("console").toFile())
            .start();
  }

  /** Waits until the server accepts samples. */
  public Installation awaitReady() {
    await().atMost(LIMIT).ignoreExceptions().until(() -> get("/health/ready").statusCode() == 200);
    return this;
  }

  /** Sends a signal, such as {@code STOP}. */
  public void signal(String name) throws IOException, InterruptedException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid()).start();
    if (kill.waitFor() != 0) {
      throw new IOException("kill -" + name + " failed");
    }
  }

  /** Sends SIGKILL. */
  public void kill() {
    server.destroyForcibly().onExit().join();
  }

  /** Sends SIGTERM, and returns the exit code. */
  public int stop() throws InterruptedException {
    server.destroy();
    return exitCode(server);
  }

  /** Runs bin/tocsin as a script would: in the C locale, with an input that never ends. */
  public Result tocsin(String... words) throws IOException, InterruptedException {
    return run(Map.of(), file("bin/tocsin"), words);
  }

  /** Runs a program, with no TOCSIN_ variables but those given. */
  public Result run(Map<String, String> variables, Path program, String... words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", null);
    Path err = Files.createTempFile(scratch, "err", null);
    Process process =
        command(variables, program, words)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    return new Result(exitCode(process), Files.readString(out), Files.readString(err));
  }

  private ProcessBuilder command(Map<String, String> variables, Path program, String... words) {
    List<String> line = new ArrayList<>(List.of(words));
    line.add(0, program.toString());
    ProcessBuilder builder = new ProcessBuilder(line).directory(scratch.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("TOCSIN_"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("LC_ALL", "C");
    builder.environment().putAll(variables);
    return builder;
  }

  private static int exitCode(Process process) throws InterruptedException {
    try {
      assertThat(process.waitFor(LIMIT.toSeconds(), SECONDS)).as("ended in time").isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Sends a GET with the administrator's token. */
  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(request(path).build(), BodyHandlers.ofString());
  }

  /** Sends a POST with the administrator's token. */
  public HttpResponse<String> post(String path, String contentType, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        request(path)
            .header("Content-Type", contentType)
            .POST(BodyPublishers.ofString(body))
            .build();
    return HTTP.send(request, BodyHandlers.ofString());
  }

  private HttpRequest.Builder request(String path) throws IOException {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + httpPort + path))
        .timeout(LIMIT)
        .header("Authorization", "Bearer " + token());
  }

  public String token() throws IOException {
    String chosen = environment.get("TOCSIN_TOKEN");
    return chosen != null ? chosen : Files.readString(file("var/admin.token")).strip();
  }

  /** Returns what the latest server has printed. */
  public String console() throws IOException {
    return Files.readString(scratch.resolve("console"));
  }

  /** Returns data/log/karaf.log, which covers every start. */
  public String log() throws IOException {
    return Files.readString(file("data/log/karaf.log"));
  }

  public Path file(String name) {
    return home.resolve(name);
  }

  public int httpPort() {
    return httpPort;
  }

  public int sshPort() {
    return sshPort;
  }

  public long pid() {
    return server.pid();
  }

  @Override
  public void close() {
    if (server != null) {
      kill();
    }
  }
}
