package org.tocsin.collector.nagios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.collector.Alarm;
import org.tocsin.api.collector.Readings.Status;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AgentFile;

class NagiosCollectorTest {
  private static final String PLUGINS = "/usr/lib/nagios/plugins/";

  @TempDir Path folder;
  private Agent agent;

  @AfterEach
  void stop() {
    agent.close();
  }

  @Test
  @Tag("peers")
  void followsAPortWithCheckTcpAndRaisesOneAlarmForItsLoss() throws Exception {
    try (ServerSocket port = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
      plugin("", PLUGINS + "check_tcp -H 127.0.0.1 -p " + port.getLocalPort());
      Batch open = collect();

      assertThat(reading(open, "it").status()).isEqualTo(Status.NORMAL);
      assertThat(reading(open, "it text").text()).startsWith("TCP OK").doesNotContain("|");
      assertThat(reading(open, "it time").unit()).isEqualTo("s");
      assertThat(open.alarms()).isEmpty();
    }
    Batch closed = collect();

    assertThat(reading(closed, "it").number()).isEqualTo(2);
    assertThat(closed.alarms()).extracting(Batch.Raised::level).containsExactly(Alarm.Level.ERROR);
    assertThat(collect().alarms()).isEmpty();
  }

  @ParameterizedTest
  @Tag("peers")
  @CsvSource(
      delimiter = '|',
      value = {
        "check_dummy 1 'half full' | WARNING | it text",
        "check_dummy 3 | CRITICAL | it text",
        "check_load -w 999,999,999 -c 999,999,999 | NORMAL | it load15",
        "check_disk -w 0 -c 0 -p / | NORMAL | it /"
      },
      quoteCharacter = '`')
  void runsDebiansPlugins(String line, Status status, String module) throws Exception {
    plugin("", PLUGINS + line);

    Batch batch = collect();

    assertThat(reading(batch, "it").status()).isEqualTo(status);
    assertThat(reading(batch, module).hasValue()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "/absent/check, CRITICAL, exit 127",
    "yes, CRITICAL, killed for printing",
    "echo noise >/dev/stderr; echo fine, NORMAL, fine"
  })
  void saysWhatHappened(String line, Status status, String text) throws Exception {
    plugin("", line);

    Batch batch = collect();

    assertThat(reading(batch, "it").status()).isEqualTo(status);
    assertThat(reading(batch, "it text").text()).startsWith(text);
  }

  @Test
  void countsAnyOtherExitCodeAsThree() throws Exception {
    plugin("", "exit 9");

    assertThat(reading(collect(), "it").number()).isEqualTo(3);
  }

  @Test
  void killsAPluginAndItsChildrenAtTheLimit() throws Exception {
    Path pid = folder.resolve("pid");
    plugin("Timeout='1s'", "sh -c 'echo $$ >" + pid + "; exec sleep 60'; true");

    Batch batch = collect();

    assertThat(reading(batch, "it").status()).isEqualTo(Status.CRITICAL);
    assertThat(reading(batch, "it text").text()).isEqualTo("killed after 1 s");
    long child = Long.parseLong(Files.readString(pid).strip());
    await().until(() -> ProcessHandle.of(child).flatMap(one -> one.info().command()).isEmpty());
  }

  @Test
  void refusesAPluginWithoutACommandLine() throws Exception {
    plugin("", "");

    assertThat(agent.collect().failure().orElseThrow())
        .hasMessage("n.xml:1: <Plugin> holds no command line");
  }

  private void plugin(String attributes, String line) {
    AgentConfiguration file =
        AgentFile.parse(
            "n.xml",
            "<Configuration Collector='nagios'><Generic><Source>1</Source><Agent Number='1'/>"
                + "</Generic><Specific><Plugin Name='it' %s>%s</Plugin></Specific></Configuration>"
                    .formatted(attributes, line));
    agent = new Agent(file, new NagiosCollector(), Duration.ofDays(1), folder, Clock.systemUTC());
  }

  private Batch collect() throws InterruptedException {
    Agent.Collected collected = agent.collect();
    assertThat(collected.failure()).isEmpty();
    return collected.batch();
  }

  private static Batch.Reading reading(Batch batch, String name) {
    return batch.data().stream().filter(one -> one.name().equals(name)).findAny().orElseThrow();
  }
}
