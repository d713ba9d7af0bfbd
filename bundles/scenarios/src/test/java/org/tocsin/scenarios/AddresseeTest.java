package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.input.Addressee;
import org.tocsin.core.input.Packet;

/** A LogTrend agent reports as the defined agent that has its numbers. */
class AddresseeTest {
  @ParameterizedTest
  @CsvSource({"4, web", "5, host-3-4"})
  void numbersBeatTheName(int number, String expected) {
    Packet sent =
        new Packet(
            "host-3-4",
            Packet.Learning.FULL,
            agents(4).get("web"),
            Map.of(),
            List.of(Run.sample("host-3-4", "cpu", 95)),
            Map.of(),
            List.of(alarm("host-3-4")));

    Packet taken = Addressee.resolve(sent, agents(number));

    assertThat(taken.agent()).isEqualTo(expected);
    assertThat(taken.samples()).containsExactly(Run.sample(expected, "cpu", 95));
    assertThat(taken.occurrences()).containsExactly(alarm(expected));
  }

  private static Event alarm(String agent) {
    return new Event("collector", Priority.WARNING, "yellow", agent);
  }

  private static Map<String, AgentDefinition> agents(int number) {
    return Run.load("agents: [{name: web, logtrend: {source: 3, agent: " + number + "}}]").agents();
  }
}
