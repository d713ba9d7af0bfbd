package org.tocsin.command.snmptrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.command.snmptrap.Fixtures.V3;
import static org.tocsin.command.snmptrap.Fixtures.config;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.peers.Snmptrapd;
import org.tocsin.testkit.TestMessage;

@Tag("peers")
class SnmptrapdTest {
  private static final String ROOT = ".1.3.6.1.4.1.32473.1";
  private static final String ENGINE = "0x8000000001020304";

  @TempDir static Path installation;
  private static Snmptrapd receiver;

  /** Pairs of protocols. Each has a user of that name. */
  static Stream<String> protocols() {
    return Stream.of(
        "MD5_DES",
        "SHA_AES-256",
        "SHA-224_AES-192",
        "SHA-256_AES",
        "SHA-384_AES",
        "SHA-512_AES-256");
  }

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String user : protocols().toList()) {
      String keys = user.replace("_", " authsecret ") + " privsecret";
      lines.add("createUser -e " + ENGINE + " " + user + " " + keys);
      lines.add("authUser log " + user + " priv");
    }
    lines.add("createUser informer SHA-256 authsecret AES privsecret\nauthUser log informer priv");
    lines.add("createUser open SHA-256 authsecret\nauthUser log open auth");
    receiver = Snmptrapd.start(folder, lines.toArray(String[]::new));
  }

  @AfterAll
  static void stop() {
    receiver.close();
  }

  @Test
  void deliversV1() throws IOException {
    assertThat(deliver(message().field("source", "192.0.2.7").recovered(), "version=1"))
        .startsWith("V1|TRAP, SNMP v1, community c0mmunity|" + ROOT + "|6|.2|192.0.2.7|");
  }

  @Test
  void takesTheOidAsTheEnterpriseOfV1() throws IOException {
    assertThat(
            deliver(
                message().field("oid", ".1.3.6.1.4.1.32473.9").field("source", "web"), "version=1"))
        .contains("|.1.3.6.1.4.1.32473.9|6|.1|127.0.0.1|", ROOT + ".1.12.0 = STRING: \"web\"");
  }

  @Test
  void deliversV2cWithEveryObject() throws IOException {
    TestMessage message =
        message().field("message", "_agent_ is hot").macro("_address_", "192.0.2.8");
    assertThat(deliver(message))
        .containsSubsequence(
            "V2|TRAP2, SNMP v2c",
            ".1.3.6.1.6.3.1.1.4.1.0 = OID: " + ROOT + ".0.1",
            ROOT + ".1.1.0 = STRING: \"web-1 is hot\"",
            ROOT + ".1.3.0 = STRING: \"problem-1\"",
            ROOT + ".1.4.0 = INTEGER: 1",
            ROOT + ".1.5.0 = INTEGER: 7",
            ROOT + ".1.6.0 = STRING: \"cpu-high\"",
            ROOT + ".1.7.0 = STRING: \"web-1\"",
            ROOT + ".1.8.0 = STRING: \"cpu\"",
            ROOT + ".1.9.0 = STRING: \"95.5\"",
            ROOT + ".1.10.0 = Gauge32: 1",
            ROOT + ".1.11.0 = STRING: \"2026-03-04T10:02:00Z\"",
            ".1.3.6.1.6.3.18.1.3.0 = IpAddress: 192.0.2.8");
  }

  @Test
  void takesAnotherOidAndEnterprise() throws IOException {
    assertThat(deliver(message().field("oid", "1.3.6.1.6.3.1.1.5.3"), "enterprise_number=99"))
        .contains("OID: .1.3.6.1.6.3.1.1.5.3|", ".1.3.6.1.4.1.99.1.1.7.0 = STRING: \"web-1\"");
  }

  /** Each case is a new life of one engine, before a receiver that stays up. */
  @ParameterizedTest
  @MethodSource("protocols")
  void deliversV3AfterEachRestart(String user) throws IOException {
    String protocols =
        "auth_protocol=" + user.toLowerCase(Locale.ROOT).replace("_", "\nprivacy_protocol=");
    assertThat(deliver(message(), V3, "user=" + user, protocols, "engine_id=" + ENGINE))
        .startsWith("V2|TRAP2, SNMP v3, user " + user);
  }

  @Test
  void deliversInforms() throws IOException {
    assertThat(deliver(message(), "inform=true")).startsWith("V2|INFORM, SNMP v2c");
    assertThat(deliver(message(), "inform=true", V3, "user=informer"))
        .startsWith("V2|INFORM, SNMP v3, user informer");
    assertThat(deliver(message(), "inform=true", V3, "user=open", "privacy_protocol=none"))
        .startsWith("V2|INFORM, SNMP v3, user open");
  }

  @Test
  void saysWhyAnInformIsRefused() throws IOException {
    String refused = receiver.address() + " refused the inform: ";
    assertThat(send(message().build(), "inform=true", V3, "user=nobody"))
        .isEqualTo(Outcome.retryLater(refused + "it does not know the user"));
  }

  @Test
  void doesNotTakeSilenceForAConfirmation() throws IOException {
    TestMessage message = message().field("community", "wrong").timeout(Duration.ofMillis(300));
    assertThat(send(message.build(), "inform=true")).isInstanceOf(Outcome.Unknown.class);
    assertThat(send(message.build(), "inform=true", V3, "user=informer", "auth_password=mistaken"))
        .isInstanceOf(Outcome.Unknown.class);
  }

  private static String deliver(TestMessage draft, String... lines) throws IOException {
    Message message = draft.build();
    assertThat(send(message, lines)).isInstanceOf(Outcome.Delivered.class);
    return receiver.await(message.id());
  }

  private static Outcome send(Message message, String... lines) throws IOException {
    TrapConfig config = config("community=" + Snmptrapd.COMMUNITY, String.join("\n", lines));
    return new SnmpTrapCommand(installation, config).send(message);
  }

  private static TestMessage message() {
    return Fixtures.to(receiver.address());
  }
}
