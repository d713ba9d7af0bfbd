package org.tocsin.command.exec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.util.converter.Converters;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.WorkingFolder;
import org.tocsin.testkit.CommandContract;
import org.tocsin.testkit.Scenario;
import org.tocsin.testkit.TestMessage;

class ExecCommandTest extends CommandContract {
  /** Leaves a child, an orphan and a child in another session, and notes their ids. */
  private static final String FAMILY =
      """
      sleep 60 & echo $! >> started
      (sleep 60 & echo $! >> started)
      setsid sleep 60 & echo $! >> started
      echo $$ >> started; mv started pids; echo waiting; wait
      """;

  @TempDir Path home;

  @Override
  protected Scenario delivering() {
    return new Scenario(command(), script("true"));
  }

  @Override
  protected Scenario unavailable() {
    return new Scenario(command(), script("exit 1"));
  }

  @Override
  protected Scenario refusing() {
    return new Scenario(command(), script("./no-such-program"));
  }

  @Override
  protected Optional<Scenario> hanging() {
    return Optional.of(new Scenario(command(), script("sleep 60")));
  }

  @ParameterizedTest
  @CsvSource({
    "0,Delivered",
    "1,RetryLater",
    "75,RetryLater",
    "64,Rejected",
    "126,Rejected",
    "127,Rejected"
  })
  void judgesTheExitStatusAndShowsBothStreams(int status, String verdict) throws Exception {
    Outcome outcome = send(script("echo out; echo err >&2; exit " + status));

    assertThat(outcome.getClass().getSimpleName()).isEqualTo(verdict);
    assertThat(outcome.detail()).isEqualTo("exit " + status + ": out\nerr");
  }

  @Test
  void passesALargeValueAsLiteralText() throws Exception {
    String value = "Température 磁盘 $(touch ran) `touch ran` '\"; * \\\n".repeat(10_000);

    send(script("printf %s _data_ > out # a comment").value(Value.of(value)));

    assertThat(Files.readString(home.resolve("out"))).isEqualTo(value);
    assertThat(home.resolve("ran")).doesNotExist();
  }

  @Test
  void keepsTheScriptOutOfTheProcessListAndTheEnvironment() throws Exception {
    send(script("cat /proc/$$/cmdline > seen; env >> seen # hunter2"));

    assertThat(Files.readString(home.resolve("seen"), ISO_8859_1))
        .contains("/bin/sh")
        .doesNotContain("hunter2");
  }

  @Test
  void givesTheScriptTheMessageButNoInputAndNoSecretOfTheServer() throws Exception {
    Message message =
        script("cat; echo $TOCSIN_MESSAGE_ID $TOCSIN_MESSAGE_KIND $TOCSIN_TOKEN $TOCSIN_DB_URL")
            .recovered()
            .build();

    assertThat(System.getenv()).containsKeys("TOCSIN_TOKEN", "TOCSIN_DB_URL");
    assertThat(command().send(message).detail())
        .isEqualTo("exit 0: " + message.id() + " recovered");
  }

  @Test
  void keepsOnlyTheEndOfALongOutput() throws Exception {
    Outcome outcome = send(script("yes | head -c 20000000; echo the end"));

    assertThat(outcome.detail())
        .startsWith("exit 0: ...")
        .endsWith("the end")
        .hasSizeLessThan(2100);
  }

  @Test
  void stopsAScriptThatPrintsForEver() throws Exception {
    assertThat(send(script("yes").timeout(Duration.ofMillis(200))))
        .isInstanceOf(Outcome.Unknown.class);
  }

  @Test
  void leavesADaemonRunningWithoutWaitingForIt() throws Exception {
    Outcome outcome = send(script("sleep 600 & echo $! > pids; echo started"));

    ProcessHandle daemon = ProcessHandle.of(Long.parseLong(pids().get(0))).orElseThrow();
    boolean survived = isRunning(pids().get(0));
    daemon.destroy();
    assertThat(outcome).isEqualTo(Outcome.delivered("exit 0: started"));
    assertThat(survived).isTrue();
  }

  @Test
  void doesNotFollowADaemonThatPrintsForEver() throws Exception {
    assertThat(send(script("yes & sleep 0.1"))).isInstanceOf(Outcome.Delivered.class);
  }

  @Test
  void killsTheWholeTreeAtTheTimeLimit() throws Exception {
    Outcome outcome = send(script(FAMILY).timeout(Duration.ofSeconds(2)));

    assertThat(outcome).isEqualTo(Outcome.unknown("killed after 2000 ms: waiting"));
    awaitDeathOfFamily();
  }

  @Test
  void killsTheWholeTreeWhenInterrupted() throws Exception {
    FutureTask<Outcome> sending = new FutureTask<>(() -> send(script(FAMILY)));
    Thread sender = new Thread(sending);
    sender.start();
    await().until(() -> Files.exists(home.resolve("pids")));

    sender.interrupt();

    assertThatThrownBy(sending::get).hasCauseInstanceOf(InterruptedException.class);
    awaitDeathOfFamily();
  }

  @Test
  void waitsForAMissingDirectory() throws Exception {
    ExecCommand command = command();
    command.configure(config(Map.of("directory", "scripts")));

    assertThat(command.send(script("pwd").build())).isInstanceOf(Outcome.RetryLater.class);
    assertThat(command.health().orElseThrow().detail()).startsWith("directory: ");

    Files.createDirectory(home.resolve("scripts"));
    assertThat(command.send(script("pwd").build()).detail()).endsWith("/scripts");
    assertThat(command.health()).isEmpty();
  }

  private void awaitDeathOfFamily() throws IOException {
    assertThat(pids()).hasSize(4);
    await().until(() -> pids().stream().noneMatch(ExecCommandTest::isRunning));
  }

  private List<String> pids() throws IOException {
    return Files.readAllLines(home.resolve("pids"));
  }

  /** An orphan stays a zombie where nothing reaps it, and a zombie has no program. */
  private static boolean isRunning(String pid) {
    return Files.exists(Path.of("/proc", pid, "exe"));
  }

  private Outcome send(TestMessage message) throws InterruptedException {
    return command().send(message.build());
  }

  private ExecCommand command() {
    return new ExecCommand(new WorkingFolder(home, ""));
  }

  private static ExecCommand.Config config(Map<String, String> keys) {
    return Converters.standardConverter().convert(keys).to(ExecCommand.Config.class);
  }

  private static TestMessage script(String line) {
    return TestMessage.to(ExecCommand.class).field("run", line);
  }
}
