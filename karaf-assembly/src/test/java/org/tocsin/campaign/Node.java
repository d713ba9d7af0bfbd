package org.tocsin.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
import java.util.UUID;
import org.tocsin.it.Installation;

/** A server of the campaign: a copy of the distribution, with a wall clock of its own. */
final class Node implements AutoCloseable {
  private static final Duration REQUEST_LIMIT = Duration.ofSeconds(8);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String token = UUID.randomUUID().toString();
  private final String name;
  private final Path clock;
  private final Installation installation;

  /** Installs a server that is named after its folder, and tells the receiver that name. */
  Node(Path folder, String databaseUrl, URI receiver) throws IOException {
    name = folder.getFileName().toString();
    clock = Files.createDirectories(folder).resolve("clock");
    setClock(Duration.ZERO);
    installation =
        new Installation(folder)
            .environment("TOCSIN_SERVER_NAME", name)
            .environment("TOCSIN_TOKEN", token)
            .environment("TOCSIN_DB_URL", databaseUrl)
            // The dynamic linker expands $LIB to this architecture's folder.
            .environment("LD_PRELOAD", "/usr/$LIB/faketime/libfaketimeMT.so.1")
            .environment("FAKETIME_TIMESTAMP_FILE", clock.toString())
            .environment("FAKETIME_CACHE_DURATION", "1")
            .environment("FAKETIME_DONT_FAKE_MONOTONIC", "1")
            // With this workaround for other C libraries, the JVM's timed waits end at once.
            .environment("FAKETIME_FORCE_MONOTONIC_FIX", "0")
            .environment("NO_FAKE_STAT", "1")
            .settings(
                "org.tocsin.command.webhook",
                "profile.campaign.origin = " + receiver,
                "profile.campaign.header." + Receiver.SERVER_HEADER + " = " + name);
  }

  String name() {
    return name;
  }

  Installation installation() {
    return installation;
  }

  /** Sets this server's wall clock off from the machine's, within a second or two. */
  void setClock(Duration offset) throws IOException {
    Path draft = clock.resolveSibling("clock.draft");
    Files.writeString(draft, "%+d%n".formatted(offset.toSeconds()));
    Files.move(draft, clock, StandardCopyOption.ATOMIC_MOVE);
  }

  boolean isRunning() {
    return ProcessHandle.of(installation.pid()).isPresent();
  }

  /** Sends the signal of this name, such as STOP. */
  void signal(String signal) throws IOException, InterruptedException {
    installation.signal(signal);
  }

  boolean isFrozen() throws IOException {
    return Files.readString(Path.of("/proc/" + installation.pid() + "/status"))
        .contains("T (stopped)");
  }

  /** Tells whether its services run, be it the active server or a standby. */
  boolean isLive() throws InterruptedException {
    return answers("/health/live");
  }

  boolean isReady() throws InterruptedException {
    return answers("/health/ready");
  }

  private boolean answers(String path) throws InterruptedException {
    try {
      return http.send(request(path).build(), BodyHandlers.discarding()).statusCode() == 200;
    } catch (IOException down) {
      return false;
    }
  }

  HttpResponse<String> offer(String samples) throws IOException, InterruptedException {
    HttpRequest post = request("/api/v1/samples").POST(BodyPublishers.ofString(samples)).build();
    return http.send(post, BodyHandlers.ofString());
  }

  /** Reads a route of the API, which must answer. */
  JsonNode read(String route) throws IOException, InterruptedException {
    HttpRequest get = request("/api/v1/" + route).timeout(Waits.LIMIT).build();
    HttpResponse<String> answer = http.send(get, BodyHandlers.ofString());
    if (answer.statusCode() != 200) {
      throw new IOException(route + " on " + name + " answered " + answer.body());
    }
    return JSON.readTree(answer.body());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + installation.httpPort() + path))
        .timeout(REQUEST_LIMIT)
        .header("Authorization", "Bearer " + token);
  }

  @Override
  public void close() {
    installation.close();
  }
}
