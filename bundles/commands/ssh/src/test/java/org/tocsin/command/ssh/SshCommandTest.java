package org.tocsin.command.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.converter.Converters;
import org.tocsin.api.Value;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.ssh.HostTrust.Consent;
import org.tocsin.command.support.StateFile;
import org.tocsin.peers.OpenSsh;
import org.tocsin.peers.PeerProcess;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

@Tag("peers")
class SshCommandTest extends CommandContract {
  /** Runs until the connection is gone, when its output has nowhere to go. */
  private static final String ENDLESS = "while echo waiting; do sleep 0.2; done";

  @TempDir static Path home;
  private static OpenSsh sshd;

  @TempDir Path installation;
  private StateFile knownHosts;

  @BeforeAll
  static void start() throws IOException {
    sshd = OpenSsh.start(home);
  }

  @AfterAll
  static void stop() {
    sshd.close();
  }

  @BeforeEach
  void trustTheHost() throws IOException {
    knownHosts = new StateFile(installation, "ssh", "known_hosts");
    knownHosts.write(sshd.knownHostsLine("ed25519"));
  }

  @Override
  protected Scenario delivering() {
    return new Scenario(
            command(Map.of("password", OpenSsh.PASSWORD)), line("echo " + OpenSsh.PASSWORD))
        .withSecret(OpenSsh.PASSWORD);
  }

  @Override
  protected Scenario unavailable() throws IOException {
    return new Scenario(
        withKey(), line("true").field("target", "a@127.0.0.1:" + PeerProcess.freePort()));
  }

  @Override
  protected Scenario refusing() {
    return new Scenario(withKey(), line("no-such-program"));
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.of(new Scenario(withKey(), line(ENDLESS)));
  }

  @ParameterizedTest
  @CsvSource({"0, Delivered", "1, RetryLater", "64, Rejected", "126, Rejected", "255, RetryLater"})
  void recordsTheExitCodeAndTheOutput(int code, String kind) throws Exception {
    Outcome outcome = withKey().send(line("cat; echo é >&2; exit " + code).build());
    assertThat(outcome.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(outcome.detail()).isEqualTo("exit " + code + ": é");
  }

  @Test
  void keepsAValueAsTextInTheRemoteShell() throws Exception {
    String value = "a'b\"; touch ran $(touch ran) `touch ran` * \\\né";
    withKey()
        .send(line("printf '%s|' _data_ '_data_' \"_data_\" > got").value(Value.of(value)).build());
    assertThat(Files.readString(home.resolve("got"))).isEqualTo((value + "|").repeat(3));
    assertThat(home.resolve("ran")).doesNotExist();
  }

  @Test
  void keepsOnlyTheEndOfALongOutput() throws Exception {
    assertThat(withKey().send(line("seq 500000").build()).detail())
        .startsWith("exit 0: ...")
        .endsWith("499999\n500000")
        .hasSizeLessThan(OutputTail.MAX_BYTES + 20);
  }

  @Test
  void doesNotWaitForAChildInTheBackground() throws Exception {
    assertThat(withKey().send(line(ENDLESS + " &").build())).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void retriesACommandThatWasKilled() throws Exception {
    assertThat(withKey().send(line("kill -KILL $$").build()))
        .isEqualTo(Outcome.retryLater("killed by the signal KILL"));
  }

  @Test
  void signalsACommandThatOverruns() throws Exception {
    TestMessage message =
        line("trap 'touch stopped' TERM; echo begun; sleep 20 & wait")
            .timeout(Duration.ofSeconds(4));
    assertThat(withKey().send(message.build()))
        .isEqualTo(Outcome.unknown("the command did not end within the time limit: begun"));
    await().until(() -> Files.exists(home.resolve("stopped")));
  }

  @Test
  void retriesAHostThatNeverGreets() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      TestMessage message = line("true").field("target", "a@127.0.0.1:" + mute.getLocalPort());
      Outcome outcome = withKey().send(message.timeout(Duration.ofMillis(300)).build());
      assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
      assertThat(outcome.detail()).endsWith("timed out");
    }
  }

  @Test
  void opensAKeyWithItsPassphrase() throws Exception {
    String key = sshd.lockedKey().toString();
    SshCommand command = command(Map.of("key_file", key, "key_passphrase", "mistaken"));
    assertThat(command.send(line("true").build()).detail())
        .contains("key_file: cannot load " + key);
    command.configure(
        config(
            Map.of("key_file", key, "key_passphrase", OpenSsh.PASSPHRASE, "user", OpenSsh.USER)));
    assertThat(command.send(line("true").field("target", sshd.address()).build()))
        .isEqualTo(Outcome.delivered("exit 0"));
  }

  @Test
  void pausesAfterARefusedLogin() throws Exception {
    assertThat(command(Map.of("password", "mistaken")).send(line("true").build()))
        .isEqualTo(
            Outcome.retryLater(
                "alert@" + sshd.address() + ": the login was refused", Duration.ofMinutes(1)));
  }

  @Test
  void showsThatItHasNothingToLogInWith() {
    assertThat(command(Map.of()).health())
        .contains(new Health(false, "set key_file or password in org.tocsin.command.ssh.cfg"));
  }

  @Test
  void runsNothingOnANewHostUntilItsKeyIsConfirmed() throws Exception {
    knownHosts.write("# ours\n");
    String fingerprint = sshd.fingerprint("ecdsa");
    Outcome outcome = withKey().send(line("touch ran").build());
    assertThat(outcome).isInstanceOf(Outcome.RetryLater.class);
    assertThat(outcome.detail()).contains(fingerprint, "tocsin:ssh-trust " + sshd.address());
    assertRefused(new Consent("", false, false), fingerprint + ", which is not trusted yet");
    assertRefused(new Consent("SHA256:other", true, true), "not SHA256:other");
    assertThat(home.resolve("ran")).doesNotExist();

    assertThat(trust(new Consent(fingerprint, false, false))).endsWith("now trusted.");
    assertThat(trust(new Consent("", false, false))).endsWith("already trusted.");
    assertThat(knownHosts.read().orElseThrow()).startsWith("# ours\n[127.0.0.1]:");
    assertThat(withKey().send(line("true").build())).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void trustsANewHostOnAPlainYes() throws Exception {
    knownHosts.write("");
    assertThat(trust(new Consent("", true, false))).endsWith("now trusted.");
  }

  @Test
  void replacesAChangedKeyOnlyWhenToldWhichAndToReplace() throws Exception {
    String hostPattern = sshd.knownHostsLine("ed25519").split(" ", 2)[0];
    knownHosts.write(hostPattern + " " + Files.readString(Path.of(sshd.key() + ".pub")));
    String fingerprint = sshd.fingerprint("ed25519");
    assertThat(withKey().send(line("touch ran").build())).isInstanceOf(Outcome.Rejected.class);
    assertRefused(new Consent("", true, true), "CHANGED");
    assertRefused(new Consent(fingerprint, true, false), "CHANGED");
    assertThat(home.resolve("ran")).doesNotExist();

    trust(new Consent(fingerprint, false, true));
    assertThat(knownHosts.read().orElseThrow()).hasLineCount(1);
    assertThat(withKey().send(line("true").build())).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void neverTrustsARevokedKey() throws Exception {
    knownHosts.write(sshd.knownHostsLine("ed25519") + "@revoked " + sshd.knownHostsLine("ed25519"));
    assertThat(withKey().send(line("true").build()).detail()).endsWith("which is revoked");
    assertRefused(new Consent(sshd.fingerprint("ed25519"), true, true), "revoked");
  }

  private void assertRefused(Consent consent, String reason) throws IOException {
    Optional<String> before = knownHosts.read();
    assertThatIOException().isThrownBy(() -> trust(consent)).withMessageContaining(reason);
    assertThat(knownHosts.read()).isEqualTo(before);
  }

  private String trust(Consent consent) throws Exception {
    return new HostTrust(new KnownHosts(installation)).trust(sshd.address(), consent);
  }

  private SshCommand withKey() {
    return command(Map.of("key_file", sshd.key().toString()));
  }

  private SshCommand command(Map<String, String> keys) {
    return new SshCommand(installation, config(keys));
  }

  private static SshConfig config(Map<String, String> keys) {
    return Converters.standardConverter().convert(keys).to(SshConfig.class);
  }

  private static TestMessage line(String command) {
    return TestMessage.to(SshCommand.class)
        .field("command", command)
        .field("target", OpenSsh.USER + "@" + sshd.address());
  }
}
