package org.tocsin.command.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.PeerProcess;
import org.tocsin.testkit.TestMessage;

/** What a server receives. */
class RequestTest {
  private static final String AWKWARD = "a\"b\\c\r\n<é&磁>";

  private final WebhookCommand command = new WebhookCommand(Map.of());
  private Receiver receiver;
  @TempDir Path folder;

  @BeforeEach
  void listen() throws IOException {
    receiver = new Receiver();
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void postsTheNotificationByDefault() throws Exception {
    Message message = message().build();

    command.send(message);

    Receiver.Received request = receiver.only();
    assertThat(request.method()).isEqualTo("POST");
    assertThat(request.body()).isEqualTo(message.toJson());
    assertThat(header("Content-Type")).isEqualTo("application/json");
    assertThat(header("Idempotency-Key")).isEqualTo(message.id());
    assertThat(header("Upgrade")).isNull();
  }

  @Test
  void keepsValuesWithinTheirJsonStrings() throws Exception {
    send(
        message()
            .field("body", "{\"a\": \"is _data_\", \"b\": _data_}")
            .field("message_key", "c")
            .field("message", "\"_data_\""));

    assertThat(json().get("a").asText()).isEqualTo("is " + AWKWARD);
    assertThat(json().get("b").asText()).isEqualTo(AWKWARD);
    assertThat(json().get("c").asText()).isEqualTo('"' + AWKWARD + '"');
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{ }"})
  void putsTheSummaryInAnEmptyObject(String body) throws Exception {
    send(message().field("body", body).field("message_key", "text"));

    assertThat(json().get("text").asText()).isEqualTo(message().build().summary());
  }

  @ParameterizedTest
  @CsvSource({
    "application/x-www-form-urlencoded, v=_data_, '', v=%3Ca%26b%3E",
    "application/x-www-form-urlencoded, v=1, text, text=%3Ca%26b%3E&v=1",
    "application/xml, <v>_data_</v>, '', <v>&lt;a&amp;b&gt;</v>",
    "text/plain, is _data_, '', is <a&b>",
    "text/plain, '', '', <a&b>"
  })
  void escapesForTheContentType(String type, String body, String key, String sent)
      throws Exception {
    send(
        message()
            .value(Value.of("<a&b>"))
            .field("body_type", type)
            .field("body", body)
            .field("message", "_data_")
            .field("message_key", key));

    assertThat(receiver.only().body()).isEqualTo(sent);
    assertThat(header("Content-Type")).startsWith(type);
  }

  @Test
  void keepsValuesWithinTheirHeaderAndPathSegment() throws Exception {
    send(
        message()
            .field("url", receiver.origin() + "/_agent_")
            .agent("a/b?é\nX-Added: 1")
            .field("method", "PUT")
            .field("headers", "X-Agent: _agent_\n\nX-Team: ops\n"));

    assertThat(receiver.only().method()).isEqualTo("PUT");
    assertThat(receiver.only().target()).isEqualTo("/a%2Fb%3F%C3%A9%0AX-Added%3A%201");
    assertThat(header("X-Agent")).isEqualTo("a/b?%C3%A9 X-Added: 1");
    assertThat(header("X-Team")).isEqualTo("ops");
    assertThat(header("X-Added")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "url, ftp://127.0.0.1/hunter2",
    "url, http://127.0.0.1/hunter2 x",
    "url, hunter2/{secret}",
    "headers, hunter2",
    "headers, Host: hunter2"
  })
  void rejectsAMalformedFieldWithoutQuotingIt(String field, String text) throws Exception {
    Outcome outcome = send(message().field(field, text));

    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
    assertThat(outcome.detail()).startsWith(field + ": ").doesNotContain("hunter2");
  }

  @Test
  void logsInWithTheUrlsUser() throws Exception {
    send(message().field("url", receiver.origin().replace("//", "//me:p%40ss@")));

    assertThat(header("Authorization")).isEqualTo("Basic bWU6cEBzcw==");
  }

  @Test
  void logsInWithAProfile() throws Exception {
    profile(Map.of("username", "me", "password", "p@ss", "header.X-Api-Key", "env:PATH"));

    send(message().field("profile", "p"));

    assertThat(header("Authorization")).isEqualTo("Basic bWU6cEBzcw==");
    assertThat(header("X-Api-Key")).isEqualTo(System.getenv("PATH"));
  }

  @Test
  void waitsForATokenFileAndFollowsItsRotation() throws Exception {
    Path token = folder.resolve("token");
    profile(Map.of("bearer_token", "file:" + token));
    assertThat(send(message().field("profile", "p"))).isInstanceOf(Outcome.RetryLater.class);

    for (String secret : List.of("one", "two")) {
      Files.writeString(token, secret + "\n");
      send(message().field("profile", "p"));
    }

    assertThat(receiver.requests)
        .extracting(request -> request.headers().getFirst("Authorization"))
        .containsExactly("Bearer one", "Bearer two");
  }

  @Test
  void sendsCredentialsToNoOtherOrigin() throws Exception {
    profile(Map.of("bearer_token", "hunter2"));
    try (Receiver other = new Receiver()) {
      Outcome outcome = send(message().field("profile", "p").field("url", other.origin()));

      assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void aMistakeInAProfileHoldsUpOnlyItsOwnMessages() throws Exception {
    profile(Map.of("bearer", "hunter2"));

    assertThat(command.health().orElseThrow().detail()).startsWith("profile.p.bearer: ");
    assertThat(send(message().field("profile", "p"))).isInstanceOf(Outcome.RetryLater.class);
    assertThat(send(message())).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void goesThroughTheProxy() throws Exception {
    command.configure(Map.of("proxy", receiver.origin()));
    String url = "http://127.0.0.1:" + PeerProcess.freePort() + "/hook";

    send(message().field("url", url));

    assertThat(receiver.only().target()).isEqualTo(url);
  }

  @Test
  void followsTheManualsTelegramRecipe() throws Exception {
    Path token = Files.writeString(folder.resolve("token"), "123456:ABC-def\n");
    String page = Files.readString(Path.of("../../../docs/commands/webhook.md"));
    String recipe =
        page.substring(page.indexOf("## Telegram"))
            .replace("https://api.telegram.org", receiver.origin())
            .replace("/etc/tocsin/telegram-token", token.toString());
    Properties settings = new Properties();
    settings.load(new StringReader(block(recipe, "properties")));
    command.configure(
        settings.stringPropertyNames().stream()
            .collect(Collectors.toMap(key -> key, settings::get)));
    TestMessage message = message();
    new YAMLMapper()
        .readTree(block(recipe, "yaml"))
        .at("/actions/0/fields")
        .properties()
        .forEach(field -> message.field(field.getKey(), field.getValue().asText()));
    receiver.answer(200, "served /bot123456:ABC-def");

    Outcome outcome = send(message);

    assertThat(outcome).isEqualTo(Outcome.delivered("HTTP 200: served /bot********"));
    assertThat(receiver.only().target()).isEqualTo("/bot123456:ABC-def/sendMessage");
    assertThat(json().get("chat_id").asLong()).isEqualTo(-1001234567890L);
    assertThat(json().get("text").asText()).isEqualTo("web-1: cpu is " + AWKWARD);
  }

  private static String block(String markdown, String language) {
    int start = markdown.indexOf('\n', markdown.indexOf("```" + language));
    return markdown.substring(start, markdown.indexOf("```", start));
  }

  private void profile(Map<String, String> keys) {
    Map<String, String> settings = new HashMap<>(Map.of("profile.p.origin", receiver.origin()));
    keys.forEach((key, value) -> settings.put("profile.p." + key, value));
    command.configure(settings);
  }

  private JsonNode json() throws IOException {
    return new ObjectMapper().readTree(receiver.only().body());
  }

  private String header(String name) {
    return receiver.only().headers().getFirst(name);
  }

  private Outcome send(TestMessage message) throws InterruptedException {
    return command.send(message.build());
  }

  private TestMessage message() {
    return TestMessage.to(WebhookCommand.class)
        .field("url", receiver.origin() + "/hook")
        .value(Value.of(AWKWARD));
  }
}
