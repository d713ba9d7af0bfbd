package org.tocsin.command.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.SmtpPeer;
import org.tocsin.peers.SmtpPeer.Mode;

/** TLS, logins and refusals, against a real server. */
@Tag("peers")
class AiosmtpdTest {
  private static final Map<Mode, SmtpPeer> PEERS = new HashMap<>();

  private final List<String> tokenRequests = new CopyOnWriteArrayList<>();
  private HttpServer tokenEndpoint;
  private volatile int tokenStatus = 200;

  @TempDir static Path installation;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    for (Mode mode : Mode.values()) {
      PEERS.put(mode, SmtpPeer.start(folder.resolve(mode.name()), mode));
    }
  }

  @AfterAll
  static void stop() {
    PEERS.values().forEach(SmtpPeer::close);
  }

  @BeforeEach
  void issueNumberedTokens() throws IOException {
    tokenEndpoint =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    tokenEndpoint.createContext(
        "/",
        exchange -> {
          tokenRequests.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          String json =
              tokenStatus == 200
                  ? "{\"access_token\": \"token-"
                      + tokenRequests.size()
                      + "\", \"expires_in\": 3600}"
                  : "{\"error\": \"invalid_client\", \"error_description\": \"not s&cret\"}";
          exchange.sendResponseHeaders(tokenStatus, 0);
          exchange.getResponseBody().write(json.getBytes(UTF_8));
          exchange.close();
        });
    tokenEndpoint.start();
  }

  @AfterEach
  void stopIssuing() {
    tokenEndpoint.stop(0);
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void deliversInEachMode(Mode mode) throws Exception {
    Message message = Mails.to("ops@example.org").build();

    assertThat(command(mode).send(message)).isEqualTo(Outcome.delivered("250 OK"));
    assertThat(PEERS.get(mode).mails())
        .filteredOn(mail -> mail.contains(message.id()))
        .singleElement()
        .asString()
        .contains("X-MailFrom: tocsin@example.org", "X-RcptTo: ops@example.org");
  }

  @ParameterizedTest
  @EnumSource(names = {"STARTTLS", "TLS"})
  void distrustsAnUnknownAuthority(Mode mode) throws Exception {
    Outcome outcome = send(command(mode, "ca_file", ""));

    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).contains("certification path");
  }

  @ParameterizedTest
  @EnumSource(names = {"STARTTLS", "TLS"})
  void distrustsACertificateForAnotherHost(Mode mode, @TempDir Path folder) throws Exception {
    String openssl =
        "openssl req -x509 -newkey ed25519 -nodes -keyout key.pem -out cert.pem -subj /CN=other -addext subjectAltName=DNS:other.example.org";
    assertThat(new ProcessBuilder(openssl.split(" ")).directory(folder.toFile()).start().waitFor())
        .isZero();
    try (SmtpPeer other = SmtpPeer.start(folder, mode)) {
      Outcome outcome =
          send(command(mode, "port", "" + other.port(), "ca_file", other.certificate().toString()));

      assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
      assertThat(outcome.detail()).contains("subject alternative names");
      assertThat(other.mails()).isEmpty();
    }
  }

  @Test
  void judgesEachRecipientAloneAndStaysHealthy() throws Exception {
    MailCommand command = command(Mode.PLAIN);

    assertThat(command.send(Mails.to("refused@example.org").build()))
        .isEqualTo(Outcome.rejected("550 5.1.1 No such user"));
    assertThat(command.send(Mails.to("busy@example.org").build()))
        .isEqualTo(Outcome.retryLater("451 4.7.1 Try again later"));
    assertThat(command.health().orElseThrow().up()).isTrue();
    assertThat(send(command)).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void doesNotKnowWhatBecameOfAMailThatWasNeverConfirmed() throws Exception {
    MailCommand command = command(Mode.PLAIN);
    send(command);

    assertThat(command.send(Mails.to("silent@example.org").timeout(Duration.ofSeconds(2)).build()))
        .isInstanceOf(Outcome.Unknown.class);
    await()
        .until(
            () ->
                Thread.getAllStackTraces().keySet().stream()
                    .noneMatch(thread -> thread.getName().startsWith("tocsin-mail")));
  }

  @Test
  void aWrongPasswordBreaksTheChannel() throws Exception {
    assertBroken(command(Mode.STARTTLS, "password", "hunter2"), "535", "hunter2");
  }

  @Test
  void aMissingLoginBreaksTheChannel() throws Exception {
    assertBroken(command(Mode.STARTTLS, "username", "", "password", ""), "530", SmtpPeer.PASSWORD);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsATokenUntilTheServerRefusesIt(boolean challenge) throws Exception {
    MailCommand command = oauth("");
    PEERS.get(Mode.STARTTLS).acceptToken("token-1", challenge);
    assertThat(List.of(send(command), send(command)))
        .hasOnlyElementsOfType(Outcome.Delivered.class);
    assertThat(tokenRequests)
        .containsExactly(
            "grant_type=client_credentials&client_id=app&client_secret=s%26cret&scope=a+b");

    PEERS.get(Mode.STARTTLS).acceptToken("token-2", challenge);

    assertThat(send(command)).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void usesARefreshToken() throws Exception {
    PEERS.get(Mode.STARTTLS).acceptToken("token-1", false);

    assertThat(send(oauth("lasting"))).isInstanceOf(Outcome.Delivered.class);
    assertThat(tokenRequests.get(0)).contains("grant_type=refresh_token", "refresh_token=lasting");
  }

  @Test
  void aRefusalOfTheRenewedTokenBreaksTheChannel() throws Exception {
    PEERS.get(Mode.STARTTLS).acceptToken("none of them", false);

    assertBroken(oauth(""), "535", "token-");
    assertThat(tokenRequests).hasSize(2);
  }

  @Test
  void tellsARefusedClientFromAnOutageOfTheTokenEndpoint() throws Exception {
    tokenStatus = 503;
    assertThat(send(oauth(""))).isInstanceOf(Outcome.RetryLater.class);

    tokenStatus = 401;
    assertBroken(oauth(""), "invalid_client", "s&cret");
  }

  private static void assertBroken(MailCommand command, String answer, String secret)
      throws InterruptedException {
    Outcome outcome = send(command);

    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
    assertThat(outcome.detail()).contains(answer).doesNotContain(secret);
    assertThat(command.health()).contains(new Health(false, outcome.detail()));
  }

  private MailCommand oauth(String refreshToken) {
    String url = "http://127.0.0.1:" + tokenEndpoint.getAddress().getPort();
    return command(
        Mode.STARTTLS,
        "oauth_token_url",
        url,
        "oauth_client_id",
        "app",
        "oauth_client_secret",
        "s&cret",
        "oauth_scope",
        "a b",
        "oauth_refresh_token",
        refreshToken);
  }

  private static Outcome send(MailCommand command) throws InterruptedException {
    return command.send(Mails.to("ops@example.org").build());
  }

  private static MailCommand command(Mode mode, String... more) {
    SmtpPeer peer = PEERS.get(mode);
    Stream<String> login =
        mode == Mode.PLAIN
            ? Stream.empty()
            : Stream.of(
                "security",
                mode.name(),
                "ca_file",
                peer.certificate().toString(),
                "username",
                SmtpPeer.USER,
                "password",
                SmtpPeer.PASSWORD);
    return new MailCommand(
        installation,
        Mails.config(peer.port(), Stream.concat(login, Stream.of(more)).toArray(String[]::new)));
  }
}
