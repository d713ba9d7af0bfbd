package org.tocsin.input.pandora;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.util.converter.Converters;
import org.tocsin.api.intake.Event;
import org.tocsin.command.support.Trust;
import org.tocsin.core.input.Packet;
import org.tocsin.peers.Mangler;
import org.tocsin.peers.PeerProcess;
import org.tocsin.peers.RecordingIntake;
import org.tocsin.peers.TentacleClient;

class PandoraInputTest {
  private static final String NAME = "web.1772618400.data";
  private static final byte[] GOOD = xml("web");

  private final RecordingIntake intake = new RecordingIntake();
  private PandoraInput input;
  private int port;

  @TempDir Path home;

  @AfterEach
  void close() {
    input.close();
  }

  @Test
  void confirmsOnlyWhatIsStoredAndTakesARepeatOnceEvenAfterARestart() throws IOException {
    listen(Map.of());
    try (TentacleClient client = new TentacleClient(port)) {
      intake.available(false);
      assertThat(client.send(NAME, GOOD)).isEqualTo("SEND ERR (the store is down)");
      intake.available(true);
      assertThat(client.send(NAME, GOOD)).isEqualTo("SEND OK");
      assertThat(client.sendZipped(NAME, GOOD)).isEqualTo("ZSEND OK");
      assertThat(client.sendZipped("other.1772618400.data", xml("db"))).isEqualTo("ZSEND OK");
      assertThat(client.ask("QUIT")).isEqualTo("(closed)");
    }
    input.close();
    listen(Map.of());
    try (TentacleClient client = new TentacleClient(port)) {
      assertThat(client.send(NAME, GOOD)).isEqualTo("SEND OK");
    }
    assertThat(intake.all(Packet.class)).map(Packet::agent).containsExactly("web", "db");
  }

  @Test
  void takesEachReportOfAScriptThatGivesNoTime() throws IOException {
    listen(Map.of());
    try (TentacleClient client = new TentacleClient(port)) {
      client.send("script.1.data", GOOD);
      client.send("script.1.data", GOOD);
    }
    assertThat(intake.all(Packet.class)).hasSize(2);
  }

  @Test
  void refusesWhatIsNoDataFileAndServesNothing() throws IOException {
    listen(Map.of());
    try (TentacleClient client = new TentacleClient(port)) {
      assertThat(client.send("../x.data", GOOD)).startsWith("SEND ERR (");
      assertThat(client.send("agent.conf", GOOD)).startsWith("SEND ERR (");
      assertThat(client.ask("SEND <a.data> SIZE 0")).startsWith("SEND ERR (");
      assertThat(client.ask("SEND <a.data> SIZE 99999999999")).contains("over 8388608 bytes");
      assertThat(client.send(NAME, GOOD)).isEqualTo("SEND OK");
      assertThat(client.ask("RECV <" + NAME + ">")).startsWith("RECV ERR (");
      assertThat(client.ask("x".repeat(2000))).isEqualTo("(closed)");
    }
    assertThat(RecordingIntake.count(input, "refused_files")).isEqualTo(3);
    await().until(() -> RecordingIntake.count(input, "bad_commands") == 1);
  }

  @Test
  void setsBadFilesAsideWithinABoundAndGoesOn() throws IOException {
    listen(Map.of());
    try (TentacleClient client = new TentacleClient(port)) {
      for (int i = 0; i < Quarantine.MAX_FILES; i++) {
        assertThat(client.send(NAME, "<agent_data".getBytes(UTF_8))).isEqualTo("SEND OK");
      }
      client.transfer("ZSEND", NAME, GOOD);
      client.sendZipped(NAME, new byte[AgentFile.MAX_BYTES + 1]);
      assertThat(client.send(NAME, GOOD)).isEqualTo("SEND OK");
    }
    List<Path> kept = list(home.resolve("var/pandora/rejected"));
    assertThat(kept).hasSize(2 * Quarantine.MAX_FILES);
    assertThat(kept.get(0)).hasContent("<agent_data");
    assertThat(kept.get(kept.size() - 3)).content().contains(NAME, "127.0.0.1", "not a ZIP");
    assertThat(kept.get(kept.size() - 1)).content().contains("when unpacked");
    assertThat(intake.all(Event.class)).hasSize(Quarantine.MAX_FILES + 2);
    assertThat(intake.all(Packet.class)).hasSize(1);
  }

  @Test
  void survivesMangledConversations() throws IOException {
    listen(Map.of());
    byte[] good =
        ("SEND <a.data> SIZE " + GOOD.length + "\n" + new String(GOOD, UTF_8) + "QUIT\n")
            .getBytes(UTF_8);
    for (long seed = 0; seed < 200; seed++) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        socket.getOutputStream().write(Mangler.mangle(good, seed * 7919));
        socket.shutdownOutput();
        assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
            .matches("(SEND (OK|ERR \\(.*\\))\n)*");
      }
    }
  }

  @Test
  @Tag("peers")
  void asksForThePasswordInsideTls() throws IOException {
    SSLContext tls = Trust.of(PeerProcess.certificate(home).toString()).context();
    listen(Map.of("password", "secret", "cert_file", "cert.pem", "key_file", "key.pem"));

    try (TentacleClient plain = new TentacleClient(port);
        TentacleClient stranger = secure(tls);
        TentacleClient wrong = secure(tls);
        TentacleClient agent = secure(tls)) {
      assertThat(plain.send(NAME, GOOD)).doesNotContain("OK");
      assertThat(stranger.send(NAME, GOOD)).isEqualTo("(closed)");
      assertThat(wrong.ask("PASS 5ebe2294ecd0e0f08eab7690d2a6ee69")).isEqualTo("(closed)");
      assertThat(agent.ask("PASS 9e769017c85f064977fe6a658f207fa6")).isEqualTo("PASS OK");
      assertThat(agent.send(NAME, GOOD)).isEqualTo("SEND OK");
    }
    assertThat(RecordingIntake.count(input, "unauthorized")).isEqualTo(2);
    assertThat(intake.all(Packet.class)).hasSize(1);
  }

  @Test
  @Tag("peers")
  void asksForAClientCertificateWhenItHasAnAuthority() throws IOException {
    SSLContext tls = Trust.of(PeerProcess.certificate(home).toString()).context();
    listen(Map.of("cert_file", "cert.pem", "key_file", "key.pem", "ca_file", "cert.pem"));

    try (TentacleClient stranger = secure(tls)) {
      assertThat(stranger.send(NAME, GOOD)).isEqualTo("(closed)");
    }
    await().until(() -> RecordingIntake.count(input, "failed_handshakes") == 1);
  }

  @Test
  void emptiesTheSpoolOldestFirstOnceItCanStore() throws IOException {
    intake.available(false);
    start(Map.of("spool", "in"));
    await().until(() -> input.report().detail().contains("is not a folder"));
    Path draft = Files.createDirectory(home.resolve("draft"));
    Files.setLastModifiedTime(
        Files.write(draft.resolve("a.1.data"), xml("new")), FileTime.fromMillis(2000));
    Files.setLastModifiedTime(
        Files.write(draft.resolve("b.1.data"), xml("old")), FileTime.fromMillis(1000));
    Files.writeString(draft.resolve("bad.1.data"), "<");
    Files.writeString(draft.resolve("slow.1.data"), "<agent_");
    Files.createSymbolicLink(draft.resolve("link.1.data"), Files.write(home.resolve("x"), GOOD));
    Path spool = Files.move(draft, home.resolve("in"));
    await().until(() -> intake.refusals() > 0);

    intake.available(true);
    intake.await(Packet.class, 2);
    Files.write(spool.resolve("slow.1.data"), xml("slow"));

    await().atMost(Duration.ofSeconds(30)).until(() -> list(spool).size() == 1);
    List<Packet> packets = intake.all(Packet.class);
    assertThat(packets).map(Packet::agent).containsExactly("old", "new", "slow");
    assertThat(packets.get(0).samples().get(0).time()).isEqualTo(Instant.ofEpochSecond(1));
    assertThat(RecordingIntake.count(input, "bad_files")).isOne();
  }

  private TentacleClient secure(SSLContext tls) throws IOException {
    return new TentacleClient(tls.getSocketFactory().createSocket("127.0.0.1", port));
  }

  private void listen(Map<String, Object> keys) throws IOException {
    port = PeerProcess.freePort();
    Map<String, Object> all = new HashMap<>(keys);
    all.put("port", port);
    start(all);
    await().untilAsserted(() -> assertThat(input.report().detail()).startsWith("listens on TCP"));
  }

  private void start(Map<String, Object> keys) {
    PandoraConfig config = Converters.standardConverter().convert(keys).to(PandoraConfig.class);
    input = new PandoraInput(home, intake, intake, () -> ZonedDateTime.now(ZoneOffset.UTC), config);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static byte[] xml(String agent) {
    String module = "<module><name>cpu</name><data>7</data></module>";
    return ("<agent_data agent_name='" + agent + "'>" + module + "</agent_data>").getBytes(UTF_8);
  }
}
