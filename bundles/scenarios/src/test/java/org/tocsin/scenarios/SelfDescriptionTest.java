package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Status;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;

/** Agents that say what they and their modules are. */
class SelfDescriptionTest {
  private static final String TEMPLATE =
      Run.ACTIONS + "templates: [{name: t, condition: critical, default_action: mail}]\n";

  @Test
  void thresholdsAndTemplatesTakeEffectAndAreRemembered() {
    Run run =
        Run.of(TEMPLATE)
            .act(evaluator -> evaluator.accept(packet(Packet.Learning.PARTIAL, "web", "", 90)));
    assertThat(run.restart().cpu(95).alerted()).containsExactly("fired t on web/cpu");
  }

  @ParameterizedTest
  @CsvSource({"NONE,NORMAL,0", "PARTIAL,NORMAL,1", "FULL,CRITICAL,1"})
  void theFirstPacketDecidesWhatLaterOnesChange(
      Packet.Learning learning, Status status, int newModules) {
    Run run =
        Run.of(TEMPLATE)
            .act(evaluator -> evaluator.accept(packet(learning, "web", "", 90)))
            .act(evaluator -> evaluator.accept(packet(learning, "web", "", 50)));
    assertThat(run.cpu(60).module("web", "cpu").status()).isEqualTo(status);
    assertThat(run.accept(Run.sample("web", "new", 1)).accepted()).isEqualTo(newModules);
  }

  @Test
  void aDefinitionBeatsTheAgentsWord() {
    Run run =
        Run.of(TEMPLATE + "agents: [{name: web, modules: [{name: cpu, critical: {min: 99}}]}]")
            .act(evaluator -> evaluator.accept(packet(Packet.Learning.FULL, "web", "", 90)));
    assertThat(run.cpu(95).told()).isEmpty();
  }

  @Test
  void aNamedParentProtectsButNeverMakesACycle() {
    Run run =
        Run.of(
            TEMPLATE
                + "agents: [{name: web, cascade_protection: true}, {name: router, cascade_protection: true}]");
    run.act(evaluator -> evaluator.accept(packet(Packet.Learning.PARTIAL, "web", "router", 90)))
        .act(evaluator -> evaluator.accept(packet(Packet.Learning.PARTIAL, "router", "web", 90)));
    run.accept(Run.sample("web", "cpu", 95), Run.sample("router", "cpu", 95));
    assertThat(run.alerted()).containsExactly("fired t on router/cpu");
  }

  @Test
  void aStatedStatusBeatsTheThresholds() {
    Packet described = packet(Packet.Learning.PARTIAL, "web", "", 90);
    Packet stated =
        new Packet(
            "web",
            described.learning(),
            described.description(),
            described.modules(),
            List.of(Run.sample("web", "cpu", 1)),
            Map.of(0, Status.CRITICAL),
            List.of());
    assertThat(Run.of(TEMPLATE).act(evaluator -> evaluator.accept(stated)).told()).hasSize(1);
  }

  private static Packet packet(
      Packet.Learning learning, String agent, String parent, int critical) {
    AgentDefinition said =
        Run.load(
                "agents: [{name: x, parent: "
                    + parent
                    + ", modules: [{name: cpu, critical: {min: "
                    + critical
                    + "}}]}]")
            .agents()
            .get("x");
    return new Packet(
        agent,
        learning,
        said,
        Map.of("cpu", new DescribedModule(said.modules().get("cpu"), List.of("t", "undefined"))),
        List.of(),
        Map.of(),
        List.of());
  }
}
