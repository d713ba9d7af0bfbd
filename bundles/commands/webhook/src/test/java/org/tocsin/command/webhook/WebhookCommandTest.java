package org.tocsin.command.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.PeerProcess;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

/** How answers, and the lack of them, are judged. */
class WebhookCommandTest extends CommandContract {
  private final WebhookCommand command = new WebhookCommand(Map.of());
  private Receiver receiver;

  @BeforeEach
  void listen() throws IOException {
    receiver = new Receiver();
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Override
  protected Scenario delivering() {
    return new Scenario(command, message());
  }

  @Override
  protected Scenario unavailable() throws IOException {
    return new Scenario(
        command, message().field("url", "http://127.0.0.1:" + PeerProcess.freePort()));
  }

  @Override
  protected Scenario refusing() {
    receiver.answer(401, "hunter2 is no token");
    command.configure(
        Map.of("profile.p.origin", receiver.origin(), "profile.p.bearer_token", "hunter2"));
    return new Scenario(command, message().field("profile", "p")).withSecret("hunter2");
  }

  @Override
  protected Optional<Scenario> hanging() {
    receiver.answer(exchange -> {});
    return Optional.of(delivering());
  }

  @ParameterizedTest
  @CsvSource({
    "200,Delivered",
    "202,Delivered",
    "400,Rejected",
    "404,Rejected",
    "408,RetryLater",
    "425,RetryLater",
    "429,RetryLater",
    "500,RetryLater",
    "503,RetryLater"
  })
  void judgesTheStatus(int status, String verdict) throws Exception {
    receiver.answer(status, "its own\nwords");

    Outcome outcome = send();

    assertThat(outcome.getClass().getSimpleName()).isEqualTo(verdict);
    assertThat(outcome.detail()).isEqualTo("HTTP " + status + ": its own words");
  }

  @Test
  void passesOnThePauseThatTheServerAsksFor() throws Exception {
    receiver.answer(429, "", "Retry-After", "120");

    assertThat(send()).isEqualTo(Outcome.retryLater("HTTP 429", Duration.ofMinutes(2)));
  }

  @Test
  void reportsARedirectWithoutFollowingIt() throws Exception {
    receiver.answer(307, "", "Location", receiver.origin() + "/moved");

    Outcome outcome = send();

    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
    assertThat(outcome.detail()).contains("307", receiver.origin()).doesNotContain("moved");
    assertThat(receiver.requests).hasSize(1);
  }

  @Test
  void hangsUpOnAnEndlessBody() throws Exception {
    CountDownLatch hungUp = new CountDownLatch(1);
    receiver.answer(
        exchange -> {
          exchange.sendResponseHeaders(500, 0);
          try {
            while (true) {
              exchange.getResponseBody().write("x".repeat(1000).getBytes(UTF_8));
            }
          } finally {
            hungUp.countDown();
          }
        });

    assertThat(send().detail()).startsWith("HTTP 500: xxx").hasSizeLessThan(400);
    assertThat(hungUp.await(20, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void goesByTheStatusWhenTheBodyNeverEnds() throws Exception {
    receiver.answer(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write('x');
          exchange.getResponseBody().flush();
        });

    assertThat(send()).isEqualTo(Outcome.delivered("HTTP 200: x"));
  }

  @Test
  void doesNotKnowWhatBecameOfARequestThatWasCutOff() throws Exception {
    receiver.answer(HttpExchange::close);

    assertThat(send()).isInstanceOf(Outcome.Unknown.class);
    assertThat(receiver.requests).hasSize(1);
  }

  @Test
  void takesAnotherConnectionWhenAKeptOneIsClosed() throws Exception {
    receiver.answer(
        exchange -> {
          if (receiver.requests.size() != 2) {
            exchange.sendResponseHeaders(204, -1);
          }
          exchange.close();
        });
    send();

    assertThat(send()).isEqualTo(Outcome.delivered("HTTP 204"));
  }

  @Test
  void reusesConnections() throws Exception {
    for (int i = 0; i < 50; i++) {
      assertThat(send()).isInstanceOf(Outcome.Delivered.class);
    }

    assertThat(receiver.requests.stream().map(Receiver.Received::clientPort).distinct())
        .hasSizeLessThan(10);
  }

  @Test
  void trustsOnlyTheNamedAuthorityAndOnlyForItsHost(@TempDir Path folder) throws Exception {
    try (Receiver secure = new Receiver(httpsServer(folder))) {
      Message message = message().field("url", secure.origin()).build();
      assertThat(command.send(message)).isInstanceOf(Outcome.RetryLater.class);

      command.configure(Map.of("ca_file", folder + "/ca.pem"));
      Message misnamed =
          message().field("url", secure.origin().replace("127.0.0.1", "localhost")).build();
      assertThat(command.send(misnamed)).isInstanceOf(Outcome.RetryLater.class);
      assertThat(secure.requests).isEmpty();
      assertThat(command.send(message)).isInstanceOf(Outcome.Delivered.class);
    }
  }

  @Test
  void tunnelsThroughAProxy(@TempDir Path folder) throws Exception {
    try (Receiver secure = new Receiver(httpsServer(folder));
        Tunnel proxy = new Tunnel()) {
      command.configure(Map.of("ca_file", folder + "/ca.pem", "proxy", proxy.address()));

      assertThat(command.send(message().field("url", secure.origin() + "/é?a=b").build()))
          .isInstanceOf(Outcome.Delivered.class);
      assertThat(proxy.requestLine)
          .isEqualTo("CONNECT " + secure.origin().substring(8) + " HTTP/1.1");
      assertThat(secure.only().target()).isEqualTo("/%C3%A9?a=b");
    }
  }

  private static HttpsServer httpsServer(Path folder) throws Exception {
    char[] password = "changeit".toCharArray();
    String keytool = System.getProperty("java.home") + "/bin/keytool";
    String options =
        "-genkeypair -alias a -keyalg EC -dname CN=test -ext san=ip:127.0.0.1 -keystore keys -storepass changeit";
    List<String> line = Stream.concat(Stream.of(keytool), Stream.of(options.split(" "))).toList();
    assertThat(new ProcessBuilder(line).directory(folder.toFile()).start().waitFor()).isZero();
    KeyStore keys = KeyStore.getInstance(folder.resolve("keys").toFile(), password);
    Files.write(folder.resolve("ca.pem"), keys.getCertificate("a").getEncoded());
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(keys, password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(managers.getKeyManagers(), null, null);
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(context));
    return server;
  }

  private Outcome send() throws InterruptedException {
    return command.send(message().build());
  }

  private TestMessage message() {
    return TestMessage.to(WebhookCommand.class).field("url", receiver.origin() + "/hook");
  }
}
