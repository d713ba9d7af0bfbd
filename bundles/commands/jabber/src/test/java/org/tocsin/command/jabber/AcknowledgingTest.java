package org.tocsin.command.jabber;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.command.jabber.Fixtures.config;
import static org.tocsin.command.jabber.Fixtures.message;
import static org.tocsin.peers.Prosody.ACCOUNT;
import static org.tocsin.peers.Prosody.ON_CALL;
import static org.tocsin.peers.Prosody.ROOM;
import static org.tocsin.peers.Prosody.STRANGER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.Prosody;
import org.tocsin.peers.XmppUser;

@Tag("peers")
class AcknowledgingTest {
  private static Prosody prosody;
  private static XmppUser onCall;
  private static XmppUser stranger;

  private final List<String> acknowledged = new CopyOnWriteArrayList<>();
  private JabberCommand command;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    prosody = Prosody.start(folder);
    onCall = prosody.logIn(ON_CALL);
    stranger = prosody.logIn(STRANGER);
  }

  @AfterAll
  static void stop() {
    stranger.close();
    onCall.close();
    prosody.close();
  }

  @AfterEach
  void withdraw() {
    command.deactivate();
  }

  @Test
  void endsOnlyAFiringWithTheHint() throws Exception {
    allow(ON_CALL);
    Message firing = message(ON_CALL, "too hot").build();
    String code = firing.acknowledgementCode().orElseThrow();
    command.send(firing);
    command.send(message(ROOM, "for all").build());
    command.send(message(ON_CALL, "cool").recovered().build());
    assertThat(onCall.await("too hot").body()).endsWith("\nTo acknowledge, reply: ack " + code);
    assertThat(onCall.await("for all").body()).endsWith("write to alert@localhost: ack " + code);
    assertThat(onCall.await("cool").body()).isEqualTo("[RECOVER]cool");
  }

  @Test
  void obeysOnlyAListedAddress() throws Exception {
    allow("boss@localhost, OnCall@localhost");
    stranger.say("chat", ACCOUNT, "ack OPEN1");
    stranger.say("chat", ON_CALL, "I have tried");
    onCall.await("I have tried");
    onCall.say("chat", ACCOUNT, "Ack open2 on my way");
    onCall.say("chat", ACCOUNT, "ack GONE2");
    assertThat(onCall.await("alert OPEN2").body()).isEqualTo("Acknowledged: alert OPEN2");
    assertThat(onCall.await("GONE2").body()).startsWith("Not acknowledged: no open alert");
    assertThat(acknowledged).containsExactly("OPEN2 by jabber:oncall@localhost: on my way");
  }

  @Test
  void obeysARecipientButNoNickname() throws Exception {
    allow("recipients, " + ROOM);
    stranger.say("chat", ACCOUNT, "ack OPEN3");
    assertThat(stranger.await("code OPEN3").body()).startsWith("Not acknowledged");
    stranger.say("chat", ROOM + "/tocsin", "ack OPEN4");
    assertThat(stranger.await(": ack OPEN4").body()).startsWith("Not acknowledged: a nickname");
    onCall.say("groupchat", ROOM, "ack OPEN5");
    assertThat(onCall.await(": ack OPEN5").body()).startsWith("Not acknowledged: a nickname");
    onCall.say("chat", ACCOUNT, "ack OPEN6");
    onCall.await("Acknowledged: alert OPEN6");
    assertThat(acknowledged).containsExactly("OPEN6 by jabber:oncall@localhost: ");
  }

  @Test
  void saysSoWhenTheServerIsAway() throws Exception {
    allow(ON_CALL);
    command.acknowledgements = null;
    onCall.say("chat", ACCOUNT, "ack OPEN7");
    assertThat(onCall.await("try again").body()).startsWith("Not acknowledged");
  }

  /** Logs in and enters the room. Each code that starts with OPEN was sent there and to ON_CALL. */
  private void allow(String addresses) throws InterruptedException {
    command = new JabberCommand(config(prosody, Map.of("acknowledge_from", addresses)));
    command.acknowledgements =
        new Acknowledgements() {
          @Override
          public List<String> notified(String code, String commandName) {
            boolean open = code.startsWith("OPEN") && commandName.equals("jabber");
            return open ? List.of(ROOM, "OnCall@localhost/phone") : List.of();
          }

          @Override
          public Optional<String> acknowledge(String code, String who, String reason) {
            if (!code.startsWith("OPEN")) {
              return Optional.empty();
            }
            acknowledged.add(code + " by " + who + ": " + reason);
            return Optional.of("alert " + code);
          }
        };
    assertThat(command.send(message(ROOM, "hello").build())).isInstanceOf(Outcome.Delivered.class);
  }
}
