package org.tocsin.input.snmptrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Trap;
import org.tocsin.peers.Mangler;
import org.tocsin.peers.PeerProcess;
import org.tocsin.peers.RecordingIntake;
import org.tocsin.peers.Senders;

class SnmpTrapInputTest {
  private static final String OURS = ".1.3.6.1.4.1.32473.1";
  private static final String LINK_DOWN = ".1.3.6.1.6.3.1.1.5.3";
  private static final String V3 = "-v3 -l authPriv -a SHA-256 -x AES -X privsecret -u alert ";
  private static final Map<String, Object> USERS =
      Map.of(
          "communities", "one, two",
          "user.alert.auth_password", "anywhere",
          "user.alert.privacy_password", "privsecret",
          "user.core.name", "alert",
          "user.core.engine_id", "0x8000000001",
          "user.core.auth_password", "core-only",
          "user.core.privacy_password", "privsecret");

  private final RecordingIntake intake = new RecordingIntake();
  private SnmpTrapInput input;
  private int port;

  @TempDir Path home;

  @AfterEach
  void close() {
    input.close();
  }

  @Test
  @Tag("peers")
  void readsVersions1And2c() throws IOException {
    listen(USERS);
    send("snmptrap -v2c -c public", LINK_DOWN);
    Senders.netSnmp(
        home,
        "snmptrap -v1 -c one 127.0.0.1:" + port + " " + OURS + " 192.0.2.1 6 7 0 .1.3.1 i -5");
    send(
        "snmptrap -v2c -c two",
        LINK_DOWN
            + " .1.3.1 x C3A900 .1.3.2 x 00FF .1.3.3 o .1.3.9 .1.3.4 a 192.0.2.7 .1.3.5 t 12"
            + " .1.3.6 u 4000000000 .1.3.7 c 3");

    List<Trap> traps = intake.await(Trap.class, 2);
    assertThat(traps)
        .extracting(Trap::source, Trap::oid, Trap::type, Trap::value)
        .containsExactly(tuple("127.0.0.1", OURS, 6, "7"), tuple("127.0.0.1", LINK_DOWN, 2, ""));
    assertThat(traps.stream().flatMap(trap -> trap.bindings().stream()).map(Trap.Binding::asText))
        .containsExactly(
            ".1.3.1 = INTEGER: -5",
            ".1.3.1 = STRING: \"é\"",
            ".1.3.2 = Hex-STRING: 00 FF",
            ".1.3.3 = OID: .1.3.9",
            ".1.3.4 = IpAddress: 192.0.2.7",
            ".1.3.5 = Timeticks: 12",
            ".1.3.6 = Gauge32: 4000000000",
            ".1.3.7 = Counter32: 3");
    assertThat(RecordingIntake.count(input, "unknown_community")).isOne();
  }

  @Test
  @Tag("peers")
  void tellsEnginesApartAndCountsEachReasonForADrop() throws IOException {
    listen(USERS);
    String any = "snmptrap " + V3 + "-e 0x8000000002 ";
    send(any + "-A wrong-key -Z 99,0", LINK_DOWN);
    send(any + "-A anywhere -Z 5,0 -X wrong-key", LINK_DOWN);
    send("snmptrap " + V3 + "-e 0x8000000001 -A anywhere", LINK_DOWN);
    send(any + "-A anywhere -u nobody", LINK_DOWN);
    send(any + "-l noAuthNoPriv", LINK_DOWN);
    send(any + "-A anywhere -Z 4,0", LINK_DOWN);
    send(any + "-A anywhere -Z 5,0", OURS + ".1");
    send("snmptrap " + V3 + "-e 0x8000000003 -A anywhere", OURS + ".2");
    send("snmptrap " + V3 + "-e 0x8000000001 -A core-only", OURS + ".3");

    assertThat(intake.await(Trap.class, 3))
        .map(Trap::oid)
        .containsExactly(OURS + ".1", OURS + ".2", OURS + ".3");
    assertThat(input.report().counts())
        .contains(
            new Input.Count("wrong_key", 3),
            new Input.Count("unknown_user", 1),
            new Input.Count("wrong_security_level", 1),
            new Input.Count("not_in_time_window", 1));
  }

  @Tag("peers")
  @ParameterizedTest
  @CsvSource({
    "md5, des, authPriv -x DES",
    "sha, aes-256, authPriv -x AES-256",
    "sha-224, aes-192, authPriv -x AES-192",
    "sha-384, aes, authPriv -x AES",
    "sha-512, none, authNoPriv"
  })
  void speaksEachProtocol(String authentication, String privacy, String level) throws IOException {
    listen(
        Map.of(
            "user.u.auth_protocol",
            authentication,
            "user.u.auth_password",
            "authsecret",
            "user.u.privacy_protocol",
            privacy,
            "user.u.privacy_password",
            "privsecret"));

    String keys = " -A authsecret -X privsecret -l ";
    assertThat(send("snmpinform -v3 -u u -a " + authentication + keys + level, OURS)).isTrue();
    assertThat(intake.all(Trap.class)).hasSize(1);
  }

  @Tag("peers")
  @ParameterizedTest
  @ValueSource(strings = {"-v2c -c one", V3 + "-A anywhere"})
  void answersAnInformOnlyAfterItsOneCommit(String security) throws IOException {
    listen(USERS);
    intake.available(false);
    CompletableFuture<Boolean> answered =
        CompletableFuture.supplyAsync(() -> send("snmpinform -t 0.3 -r 100 " + security, OURS));
    await().until(() -> RecordingIntake.count(input, "repeated_informs") >= 2);
    assertThat(answered).isNotDone();

    intake.available(true);

    assertThat(answered.join()).isTrue();
    assertThat(intake.all(Trap.class)).hasSize(1);
  }

  @Test
  void keepsItsEngineIdAndCountsBoots() throws IOException {
    listen(Map.of());
    Path file = home.resolve("var/snmp-trap/receiver");
    String first = Files.readString(file);
    input.close();

    listen(Map.of());

    assertThat(first).contains("boots = 1");
    assertThat(file).hasContent(first.replace("boots = 1", "boots = 2"));
  }

  @Test
  void filesARelayedTrapUnderItsDeviceIfToldTo() throws IOException {
    listen(Map.of("source", "agent_address"));
    for (String address : List.of("192.0.2.1", "0.0.0.0")) {
      Senders.netSnmp(
          home, "snmptrap -v1 -c public 127.0.0.1:%d %s %s 6 7 0".formatted(port, OURS, address));
    }
    send("snmptrap -v2c -c public", LINK_DOWN + " .1.3.6.1.6.3.18.1.3.0 a 192.0.2.2");
    send("snmptrap -v2c -c public", LINK_DOWN);

    assertThat(intake.await(Trap.class, 4))
        .extracting(Trap::source)
        .containsExactly("192.0.2.1", "127.0.0.1", "192.0.2.2", "127.0.0.1");
  }

  @Test
  void doesNotListenWithAMisspeltKey() throws IOException {
    input =
        new SnmpTrapInput(home, intake, Map.of("port", PeerProcess.freePort(), "community", "x"));

    await().until(() -> input.report().detail().equals("community: there is no such key"));
  }

  @Test
  void namesABadKeyButNotItsSecret() throws IOException {
    input =
        new SnmpTrapInput(
            home, intake, Map.of("port", PeerProcess.freePort(), "user.u.auth_password", "tiny"));

    await().until(() -> input.report().detail().startsWith("user.u.auth_password: it needs"));
    assertThat(input.report().detail()).doesNotContain("tiny");
  }

  @Test
  void accountsForEveryMangledDatagram() throws IOException {
    listen(Map.of());
    byte[] good =
        HexFormat.of()
            .parseHex(
                "303102010104067075626c6963a724020101020100020100"
                    + "30193017060a2b06010603010104010006092b0601060301010503");
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      for (int sent = 1; sent <= 500; sent++) {
        byte[] bytes = sent == 500 ? good : Mangler.mangle(good, sent * 7919L);
        socket.send(
            new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
        long expected = sent;
        if (sent % 50 == 0) {
          await()
              .until(
                  () ->
                      input.report().counts().stream().mapToLong(Input.Count::value).sum()
                          == expected);
        }
      }
    }
    assertThat(intake.all(Trap.class)).last().extracting(Trap::oid).isEqualTo(LINK_DOWN);
  }

  private boolean send(String program, String trap) {
    try {
      return Senders.netSnmp(home, program + " 127.0.0.1:" + port + " 0 " + trap);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void listen(Map<String, Object> keys) throws IOException {
    port = PeerProcess.freePort();
    Map<String, Object> all = new HashMap<>(keys);
    all.put("port", port);
    input = new SnmpTrapInput(home, intake, all);
    await().untilAsserted(() -> assertThat(input.report().detail()).startsWith("listens on UDP"));
  }
}
