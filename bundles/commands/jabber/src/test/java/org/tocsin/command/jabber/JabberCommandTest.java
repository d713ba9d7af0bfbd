package org.tocsin.command.jabber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.tocsin.command.jabber.Fixtures.config;
import static org.tocsin.command.jabber.Fixtures.message;
import static org.tocsin.peers.Prosody.ON_CALL;
import static org.tocsin.peers.Prosody.ROOM;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Value;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.PeerProcess;
import org.tocsin.peers.Prosody;
import org.tocsin.peers.XmppUser;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

@Tag("peers")
class JabberCommandTest extends CommandContract {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static Prosody prosody;
  private static XmppUser onCall;

  private JabberCommand command;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    prosody = Prosody.start(folder);
    onCall = prosody.logIn(ON_CALL);
  }

  @AfterAll
  static void stop() {
    onCall.close();
    prosody.close();
  }

  @AfterEach
  void withdraw() throws IOException {
    prosody.thaw();
    if (command != null) {
      command.deactivate();
    }
  }

  @Override
  protected Scenario delivering() {
    return scenario(Map.of(), ON_CALL);
  }

  @Override
  protected Scenario unavailable() throws IOException {
    return scenario(Map.of("port", PeerProcess.freePort()), ON_CALL);
  }

  @Override
  protected Scenario refusing() {
    return scenario(Map.of(), "nobody@localhost");
  }

  @Override
  protected Optional<Scenario> hanging() throws IOException {
    JabberCommand hanging = new JabberCommand(config(prosody, Map.of()));
    await().atMost(PATIENCE).until(() -> hanging.health().orElseThrow().up());
    prosody.freeze();
    return Optional.of(
        new Scenario(hanging, message(ON_CALL, "hello")).onWithdrawal(hanging::deactivate));
  }

  @Test
  void cleansWhatXmlCannotCarry() throws Exception {
    deploy(Map.of());
    deliver(message(ON_CALL, "<b>é磁😀</b> & _data_").value(Value.of("\0\u001b\uD800\uFFFF\n]]>")));
    XmppUser.Heard heard = onCall.await("<b>");
    assertThat(heard.type()).isEqualTo("chat");
    assertThat(heard.body()).isEqualTo("<b>é磁😀</b> & " + "\uFFFD".repeat(4) + "\n]]>");
    assertThat(command.health()).contains(new Health(true, "logged in as alert@localhost"));
  }

  @Test
  void speaksInARoomUnderEachNickname() throws Exception {
    deploy(Map.of());
    deliver(message(ROOM, "first line"));
    deliver(message(ROOM, "second line").field("nick", "Night watch"));
    assertThat(onCall.await("first line"))
        .isEqualTo(new XmppUser.Heard("groupchat", ROOM + "/tocsin", "first line"));
    assertThat(onCall.await("second line").from()).isEqualTo(ROOM + "/Night watch");
  }

  @Test
  void entersARoomAgainAfterAKick() throws Exception {
    deploy(Map.of());
    deliver(message(ROOM, "before the kick"));
    onCall.send(
        "<iq type='set' id='k' to='"
            + ROOM
            + "'><query xmlns='http://jabber.org/protocol/muc#admin'>"
            + "<item nick='tocsin' role='none'/></query></iq>");
    onCall.say("groupchat", ROOM, "kicked");
    onCall.await("kicked");
    deliver(message(ROOM, "after the kick"));
    assertThat(onCall.await("after the kick").type()).isEqualTo("groupchat");
  }

  @ParameterizedTest
  @CsvSource({
    "nobody@localhost, tocsin, Rejected, nobody@localhost: service-unavailable",
    "localhost, tocsin, Rejected, is not an address",
    "typo@muc.localhost, tocsin, RetryLater, there is no such room",
    "ops@muc.localhost, oncall, RetryLater, conflict"
  })
  void classifiesARefusal(String to, String nick, String kind, String words) throws Exception {
    deploy(Map.of());
    Outcome outcome = command.send(message(to, "refused").field("nick", nick).build());
    assertThat(outcome.detail()).contains(words);
    assertThat(outcome.getClass().getSimpleName()).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({
    "password, mistaken, not-authorized",
    "ca_file, '', certification path",
    "account, alert@uncertified.localhost, Hostname verification",
    "account, '', set account and password",
    "security, tls, security: 'tls' is not one of",
    "acknowledge_from, everyone, acknowledge_from: 'everyone' is not an address"
  })
  void showsWhyItCannotLogIn(String key, String value, String words) throws Exception {
    deploy(Map.of(key, value));
    Outcome outcome = command.send(message(ON_CALL, "unsent").build());
    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).contains(words).doesNotContain("mistaken", Prosody.PASSWORD);
    assertThat(command.health()).contains(new Health(false, outcome.detail()));
  }

  @Test
  void finishesASendWhileItsSettingsChange() throws Exception {
    deploy(Map.of());
    deliver(message(ON_CALL, "warm"));
    prosody.freeze();
    Message message = message(ON_CALL, "in flight").build();
    FutureTask<Outcome> outcome = new FutureTask<>(() -> command.send(message));
    Thread sender = new Thread(outcome);
    sender.start();
    await().until(() -> sender.getState() == Thread.State.TIMED_WAITING);
    command.configure(config(prosody, Map.of("password", "mistaken")));
    prosody.thaw();
    assertThat(outcome.get()).isInstanceOf(Outcome.Delivered.class);
    assertThat(command.send(message).detail()).contains("not-authorized");
  }

  @Test
  void connectsByItselfWheneverTheServerIsBack() throws Exception {
    onCall.close();
    prosody.close();
    deploy(Map.of());
    Outcome early = command.send(message(ON_CALL, "early").build());
    assertThat(early).isInstanceOf(Outcome.RetryLater.class);
    assertThat(early.detail()).matches("[\\w.]+:\\d+: Connection refused");
    prosody.restart();
    awaitHealth(true);
    prosody.close();
    awaitHealth(false);
    prosody.restart();
    onCall = prosody.logIn(ON_CALL);
    awaitHealth(true);
    deliver(message(ROOM, "back again"));
    assertThat(onCall.await("back again").type()).isEqualTo("groupchat");
  }

  @Test
  void leavesNoLastingThreadBehind() throws Exception {
    deploy(Map.of());
    deliver(message(ON_CALL, "last"));
    command.deactivate();
    // The threads of Smack's cached executor end by themselves after a minute.
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(Thread.getAllStackTraces().keySet())
                    .map(Thread::getName)
                    .noneMatch(name -> name.matches("tocsin-jabber|Smack (?!Cached).*")));
    assertThat(command.send(message(ON_CALL, "late").build()))
        .isInstanceOf(Outcome.RetryLater.class);
  }

  private void awaitHealth(boolean up) {
    await().atMost(PATIENCE).until(() -> command.health().orElseThrow().up() == up);
  }

  private void deliver(TestMessage message) throws InterruptedException {
    assertThat(command.send(message.build())).isInstanceOf(Outcome.Delivered.class);
  }

  private void deploy(Map<String, Object> changes) {
    command = new JabberCommand(config(prosody, changes));
  }

  private Scenario scenario(Map<String, Object> changes, String to) {
    deploy(changes);
    return new Scenario(command, message(to, "hello")).withSecret(Prosody.PASSWORD);
  }
}
