package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tocsin.core.view.AlertView;

/** Equations as the conditions of alerts. The language has tests of its own. */
class EquationsTest {

  @Test
  void oneEquationCoversAFleet() {
    Run run = Run.of(equation("superior(cpu_user, 90, 2m)", "agent: 'web-*'"));
    for (int minute = 0; minute < 3; minute++) {
      run.send("web-1", "CPU user (%)", 95)
          .send("web-2", "CPU user (%)", 5)
          .send("db", "CPU user (%)", 95)
          .after("1m");
    }
    assertThat(run.take())
        .singleElement()
        .satisfies(
            sent ->
                assertThat(Channels.draft(sent).message("", chart -> Optional.empty()).toJson())
                    .contains("\"agent\":\"web-1\",\"module\":null,\"value\":null"));
  }

  @Test
  void aRunSurvivesARestartAndAReload() {
    String yaml = equation("superior(cpu, 90, 4m)", "agent: web");
    Run run =
        Run.of(yaml)
            .cpu(95, 95)
            .restart()
            .cpu(95)
            .redefine(yaml + "precision: 1")
            .cpu(95, 95)
            .restart()
            .cpu(95, 1);
    assertThat(run.told()).containsExactly("10:04 fired mail", "10:06 recovered mail");
  }

  @Test
  void aNewEquationStartsFromHistoryButFiresOnlyAtASample() {
    Run run =
        Run.of("{}").cpu(95, 95, 95, 95).redefine(equation("superior(cpu, 90, 2m)", "agent: web"));
    assertThat(run.told()).isEmpty();
    assertThat(run.cpu(95).told()).containsExactly("10:04 fired mail");
  }

  @Test
  void samplesThatArriveTogetherMakeOneInstant() {
    Run run = Run.of(equation("superior(a - b, 0)", "agent: web"));
    run.accept(Run.sample("web", "a", 1), Run.sample("web", "b", 1));
    run.after("1m").accept(Run.sample("web", "a", 2), Run.sample("web", "b", 2));
    assertThat(run.told()).isEmpty();
  }

  @Test
  void aVariableThatNoModuleMatchesIsShownUntilOneDoes() {
    Run run =
        Run.of(
            equation(
                    "superior(load[5, 7], 1) AND superior(lag[\"db\"], 1)",
                    "logtrend: {source: 5, agent: 7}")
                + "agents: [{name: web, logtrend: {source: 5, agent: 7}}]");
    assertThat(run.send("web", "load", 2).alerts())
        .singleElement()
        .extracting(AlertView::fault)
        .asString()
        .contains("lag")
        .doesNotContain("load");
    assertThat(run.send("db", "lag", 2).alerts().get(0).fault()).isNull();
    assertThat(run.alerted()).containsExactly("fired t on web");
  }

  private static String equation(String text, String selector) {
    return Run.ACTIONS
        + "templates: [{name: t, recovery: true, condition: {equation: '"
        + text
        + "'}}]\nalerts: [{template: t, "
        + selector
        + ", actions: [mail]}]\n";
  }
}
