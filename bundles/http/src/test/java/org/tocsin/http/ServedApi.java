package org.tocsin.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.tocsin.access.User;
import org.tocsin.http.resource.Api;
import org.tocsin.http.routing.HeapBudget;

/** The servlet in a real Jetty on loopback. Every answer is checked against the OpenAPI file. */
abstract class ServedApi {
  static final String TOKEN = "s3cret-token";
  static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  static ApiServlet servlet;
  static OpenApi description;
  static Server jetty;

  final FakeServices services = new FakeServices();

  @BeforeAll
  static void start() throws Exception {
    Clock noon = Clock.fixed(Instant.parse("2026-03-04T12:00:00Z"), ZoneOffset.UTC);
    servlet = new ApiServlet(new HeapBudget(1024 * 1024, Duration.ofMillis(200)), noon);
    ServletContextHandler context = new ServletContextHandler();
    ServletHolder holder = new ServletHolder(servlet);
    context.addServlet(holder, "/api/v1/*");
    context.addServlet(holder, "/health/*");
    context.addServlet(holder, "/metrics");
    jetty = new Server(new InetSocketAddress("127.0.0.1", 0));
    jetty.setHandler(context);
    jetty.start();
    try (InputStream file = Api.class.getResourceAsStream("openapi.yaml")) {
      description = new OpenApi(new String(file.readAllBytes(), UTF_8));
    }
  }

  @AfterAll
  static void stop() throws Exception {
    jetty.stop();
  }

  @BeforeEach
  void bind() {
    servlet.operations = services.operations();
    servlet.intakes = services;
    servlet.tokens =
        token -> Optional.of(User.administrator("ann")).filter(user -> token.equals(TOKEN));
  }

  /** Starts a request as curl would. A relative target is under /api/v1. */
  static HttpRequest.Builder request(String method, String target, byte[] body) {
    return HttpRequest.newBuilder(jetty.getURI().resolve("/api/v1/").resolve(target))
        .header("Authorization", "Bearer " + TOKEN)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
  }

  static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    description.check(response);
    assertThat(response.body()).doesNotContain(TOKEN, "Exception");
    return response;
  }

  /** Sends a line such as {@code GET agents?limit=1}, with any body after a second blank. */
  static HttpResponse<String> send(String line) throws Exception {
    String[] words = line.split(" ", 3);
    return send(request(words[0], words[1], (words.length < 3 ? "" : words[2]).getBytes(UTF_8)));
  }

  static void assertError(HttpResponse<String> response, int status, String words)
      throws IOException {
    assertThat(OpenApi.JSON.readTree(response.body()).path("error").asText()).contains(words);
    assertThat(response.statusCode()).isEqualTo(status);
  }
}
