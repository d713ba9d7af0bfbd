package org.tocsin.command.snmptrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.command.snmptrap.Fixtures.V3;
import static org.tocsin.command.snmptrap.Fixtures.config;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.security.UsmSecurityParameters;
import org.snmp4j.smi.Integer32;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.StateFile;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

class SnmpTrapCommandTest extends CommandContract {
  @TempDir Path installation;
  private DatagramSocket receiver;
  private int port;

  @BeforeEach
  void listen() throws IOException {
    receiver = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    receiver.setSoTimeout(20_000);
    port = receiver.getLocalPort();
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Override
  protected Scenario delivering() throws IOException {
    return new Scenario(command("community=s3cret"), message()).withSecret("s3cret");
  }

  @Override
  protected Scenario unavailable() throws IOException {
    receiver.close();
    return informing();
  }

  @Override
  protected Scenario refusing() throws IOException {
    return new Scenario(command(), message().field("target", "no such:host"));
  }

  @Override
  protected Optional<Scenario> hanging() throws IOException {
    return Optional.of(informing());
  }

  @Test
  void noticesAClosedPortEvenForATrap() throws IOException {
    receiver.close();
    assertThat(command().send(message().build()))
        .isEqualTo(Outcome.retryLater("127.0.0.1:" + port + ": nothing listens on that UDP port"));
  }

  @Test
  void sendsUtf8AndCutsALongText() throws IOException {
    command().send(message().field("message", "é".repeat(50_000)).build());
    assertThat(UTF_8.decode(received()).toString())
        .contains("é".repeat(510) + "...")
        .doesNotContain("é".repeat(511));
  }

  @Test
  void keepsItsEngineIdAndCountsEachLife() throws IOException {
    SnmpTrapCommand command = command(V3, "user=alert");
    command.send(message().build());
    UsmSecurityParameters first = receivedSecurity();
    command.configure(config(V3, "user=other"));
    command.send(message().build());
    UsmSecurityParameters reconfigured = receivedSecurity();
    command(V3, "user=alert").send(message().build());
    UsmSecurityParameters restarted = receivedSecurity();

    assertThat(restarted.getAuthoritativeEngineID()).isEqualTo(first.getAuthoritativeEngineID());
    assertThat(first.getAuthoritativeEngineBoots()).isEqualTo(1);
    assertThat(reconfigured.getAuthoritativeEngineBoots()).isEqualTo(1);
    assertThat(restarted.getAuthoritativeEngineBoots()).isEqualTo(2);
  }

  @Test
  void letsItsEngineTimeRunOnBetweenSends() throws IOException {
    AtomicLong nanos = new AtomicLong();
    Engine engine = new Engine(new StateFile(installation, "snmp-trap", "engine"), nanos::get);
    nanos.set(86_400_000_000_000L);
    TrapSettings settings = TrapSettings.of(config(V3, "user=alert"));
    new Exchange(settings, engine, message().build(), new Endpoint("127.0.0.1", port)).run();
    assertThat(receivedSecurity().getAuthoritativeEngineTime()).isBetween(86_400, 86_460);
  }

  @Test
  void doesNotReplaceADamagedEngineFile() throws IOException {
    Path file = Files.createDirectories(installation.resolve("var/snmp-trap")).resolve("engine");
    Files.writeString(file, "boots = many");
    Outcome outcome = command(V3, "user=alert").send(message().build());
    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).contains(file + " must hold");
    assertThat(file).hasContent("boots = many");
  }

  @ParameterizedTest
  @ValueSource(strings = {"linkDown", "1", "1.3.", "1.40.1", "3.1", "1.3.4294967296", "1.3.'a'"})
  void rejectsABadOid(String oid) throws IOException {
    Outcome outcome = command().send(message().field("oid", oid).build());
    assertThat(outcome).isInstanceOf(Outcome.Rejected.class);
    assertThat(outcome.detail()).startsWith("oid: '" + oid + "'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "version=2 | version: '2' is not one of 1, 2c, 3",
        "version=1 | inform: version 1 has no informs",
        "privacy_password=short | privacy_password: version 3 needs one of at least 8 characters",
        "privacy_protocol=3des | privacy_protocol: '3des' is not one of none, des, aes, aes-192, aes-256",
        "engine_id=0x80 | engine_id: '0x80' is not 5 to 32 bytes in hexadecimal"
      })
  void namesABadSetting(String line, String error) throws IOException {
    SnmpTrapCommand command = command(V3, "user=alert", "inform=true", line);
    assertThat(command.health()).contains(new Health(false, error));
    assertThat(command.send(message().build())).isEqualTo(Outcome.retryLater(error));
  }

  private Scenario informing() throws IOException {
    return new Scenario(command(V3, "user=alert", "inform=true"), message())
        .withSecret("authsecret")
        .withSecret("privsecret");
  }

  private ByteBuffer received() throws IOException {
    DatagramPacket packet = new DatagramPacket(new byte[4096], 4096);
    receiver.receive(packet);
    return ByteBuffer.wrap(packet.getData(), 0, packet.getLength());
  }

  /** Skips the version and the header of a v3 message, to reach what it says of its engine. */
  private UsmSecurityParameters receivedSecurity() throws IOException {
    BERInputStream in = new BERInputStream(received());
    BER.decodeHeader(in, new BER.MutableByte());
    new Integer32().decodeBER(in);
    in.skipNBytes(BER.decodeHeader(in, new BER.MutableByte()));
    UsmSecurityParameters security = new UsmSecurityParameters();
    security.decodeBER(in);
    return security;
  }

  private TestMessage message() {
    return Fixtures.to("127.0.0.1:" + port);
  }

  private SnmpTrapCommand command(String... lines) throws IOException {
    return new SnmpTrapCommand(installation, config(lines));
  }
}
