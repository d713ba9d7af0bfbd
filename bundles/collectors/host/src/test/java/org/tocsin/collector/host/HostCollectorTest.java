package org.tocsin.collector.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.config.logtrend.agent.AgentFile;

class HostCollectorTest {

  @Test
  void measuresThisMachine() throws InterruptedException {
    Agent.Collected collected = collect("<Interfaces Include='lo.*'/>");

    assertThat(collected.failure()).isEmpty();
    Map<String, Double> values =
        collected.batch().data().stream()
            .collect(Collectors.toMap(Batch.Reading::name, Batch.Reading::number));
    assertThat(values.get("CPU") + values.get("CPU Idle") + values.get("CPU Wait"))
        .isCloseTo(100, within(0.1));
    assertThat(values.get("CPU System")).isBetween(0.0, values.get("CPU"));
    assertThat(values.get("Memory")).isStrictlyBetween(0.0, 100.0);
    assertThat(values.keySet()).anyMatch(name -> name.startsWith("Received bytes on lo"));
    assertThat(values.get("Disk Free on root (/)"))
        .isCloseTo(new File("/").getUsableSpace(), within(1e10));
  }

  @Test
  void leavesOutWhatIsExcluded() throws InterruptedException {
    assertThat(collect("<Disks Exclude='.*'/><Interfaces Exclude='.*'/>").batch().data())
        .isNotEmpty()
        .noneMatch(reading -> reading.name().contains(" on "));
  }

  @Test
  void namesTheLineOfABadFilter() throws InterruptedException {
    assertThat(collect("<Disks Include='('/>").failure().orElseThrow())
        .hasMessageStartingWith("host.xml:2: <Disks> Include is no regular expression");
  }

  @ParameterizedTest
  @CsvSource({"eth0,eth0", "/,root (/)", "/var/log,var_log (/var/log)", "eth0.7,eth0_7 (eth0.7)"})
  void namesAPlaceSoThatAnEquationCan(String place, String label) {
    assertThat(HostProbe.label(place)).isEqualTo(label);
  }

  private static Agent.Collected collect(String specific) throws InterruptedException {
    String xml =
        """
        <Configuration Collector='host'><Generic><Source>1</Source><Agent Number='1'/></Generic>
        <Specific>%s</Specific></Configuration>
        """;
    try (Agent agent =
        new Agent(
            AgentFile.parse("host.xml", xml.formatted(specific)),
            new HostCollector(),
            Duration.ofMinutes(1),
            Path.of("unused"),
            Clock.systemUTC())) {
      return agent.collect();
    }
  }
}
