package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Selection;

/** The state machine, and what Tocsin adds to Pandora FMS's. */
class AlertsTest {
  private static final String ESCALATING =
      Run.ACTIONS
          + """
          templates: [{name: t, condition: {above: 90}, recovery: true, max_alerts: 9}]
          alerts: [{template: t, agent: web, module: cpu, actions: [mail, {action: sms, after: 10m}]}]
          """;

  @Test
  void aProblemThatOutlivesItsWindowStillRecovers() {
    Run run =
        Run.template(
            "condition: {above: 90}, recovery: true, min_alerts: 1, time_threshold: 5m", "");
    assertThat(run.cpu(95, 95).after("7m").cpu(95, 1).told())
        .containsExactly("10:01 fired mail", "10:10 recovered mail");
  }

  @Test
  void exactlyTheActionsThatRanHearTheRecovery() {
    Run run =
        Run.of(
            Run.ACTIONS
                + """
                templates: [{name: t, condition: {above: 90}, recovery: true, max_alerts: 9, time_threshold: 3m}]
                alerts: [{template: t, agent: web, module: cpu, actions: [{action: mail, from: 9}, {action: sms, from: 2, to: 2}]}]
                """);
    assertThat(run.cpu(95, 95, 95, 95, 95, 1).told())
        .containsExactly("10:01 fired sms", "10:05 recovered sms");
  }

  @Test
  void aFlappingModuleFiresAgainInTheNextWindow() {
    Run run = Run.template("condition: {above: 90}, reset_counter: true, time_threshold: 3m", "");
    assertThat(run.cpu(95, 1, 95, 1, 95).told())
        .containsExactly("10:00 fired mail", "10:04 fired mail");
  }

  @Test
  void aFirstValueIsNoChange() {
    assertThat(Run.template("condition: changed", "").cpu(1, 1, 2).told())
        .containsExactly("10:02 fired mail");
  }

  @Test
  void aPatternSeesANumbersShortestForm() {
    assertThat(Run.template("condition: {matches: '^1$'}", "").cpu(1.0).told()).hasSize(1);
  }

  @Test
  void theDefaultActionKeepsToItsThreshold() {
    Run run =
        Run.of(
            """
            actions: [{name: mail, command: line, threshold: 2m}]
            templates: [{name: t, condition: always, max_alerts: 9, default_action: mail}]
            alerts: [{template: t, agent: web, module: cpu}]
            """);
    assertThat(run.cpu(1, 1, 1).told()).containsExactly("10:00 fired mail", "10:02 fired mail");
  }

  @Test
  void aSeparateRecoveryConditionStopsFlapping() {
    Run run = Run.template("condition: {above: 90}, recovery_condition: {below: 80}", "");
    assertThat(run.cpu(85, 95, 85, 95, 85, 75).told())
        .containsExactly("10:01 fired mail", "10:05 recovered mail");
  }

  @Test
  void aSilentRecoveryRearmsAndTellsNobody() {
    assertThat(
            Run.template("condition: {above: 90}, silent_recovery: true", "").cpu(95, 1, 95).told())
        .containsExactly("10:00 fired mail", "10:02 fired mail");
  }

  @Test
  void escalationByTimeNeedsNoSampleAndSurvivesARestart() {
    Run run = Run.of(ESCALATING).cpu(95).restart().after("1h").cpu(1);
    assertThat(run.told())
        .containsExactly(
            "10:00 fired mail", "10:10 fired sms", "11:01 recovered mail", "11:01 recovered sms");
  }

  @Test
  void anAcknowledgementStopsRepeatsAndEscalationUntilTheRecovery() {
    Run run =
        Run.of(ESCALATING)
            .cpu(95)
            .control(controls -> controls.acknowledge(Selection.ALL, "admin", "on it", null))
            .restart()
            .cpu(95, 95)
            .after("1h");
    assertThat(run.alerts().get(0).acknowledged())
        .extracting(AlertView.Acknowledged::by, AlertView.Acknowledged::reason)
        .containsExactly("admin", "on it");
    assertThat(run.cpu(1, 95).told())
        .containsExactly("10:00 fired mail", "11:03 recovered mail", "11:04 fired mail");
  }

  @Test
  void escalationResumesWhenAnAcknowledgementLapses() {
    Run run =
        Run.of(ESCALATING)
            .cpu(95)
            .control(
                controls ->
                    controls.acknowledge(Selection.ALL, "admin", "", Run.START.plusSeconds(1800)));
    assertThat(run.after("1h").told()).containsExactly("10:00 fired mail", "10:30 fired sms");
  }

  @Test
  void aProblemIsFoundByItsCode() {
    Run run = Run.of(ESCALATING).cpu(95);
    String code = run.take().get(0).decision().problem().code().toLowerCase(Locale.ROOT);
    run.control(
        controls ->
            assertThat(controls.findProblem(code))
                .map(Map.Entry::getKey)
                .contains(new AlertKey("web", "cpu", "t")));
    run.cpu(1).control(controls -> assertThat(controls.findProblem(code)).isEmpty());
  }

  @Test
  void forcingRunsEveryActionAndLeavesTheCountersAlone() {
    Run run =
        Run.of(ESCALATING.replace("max_alerts: 9", "fields: {message: _data_}"))
            .cpu(1)
            .control(controls -> controls.force(Selection.ALL, "admin"));
    assertThat(run.rendered("message")).containsExactly("N/A", "N/A");
    assertThat(run.alerts().get(0).state()).isEqualTo(AlertView.State.OK);
  }

  @Test
  void validatingClearsTheCountersAndSendsNoRecovery() {
    Run run =
        Run.template("condition: {above: 90}, recovery: true", "")
            .cpu(95)
            .control(controls -> controls.validate(Selection.ALL, "admin"));
    assertThat(run.cpu(1, 95).told()).containsExactly("10:00 fired mail", "10:02 fired mail");
    assertThat(run.eventTypes()).contains(LoggedEvent.VALIDATED);
  }

  @Test
  void withoutRecoveryAnAlertCeasesAfterItsWindow() {
    Run run = Run.template("condition: {above: 90}, time_threshold: 2m", "").cpu(95, 1, 1, 1);
    assertThat(run.eventTypes()).containsExactly(LoggedEvent.FIRED, LoggedEvent.CEASED);
    assertThat(run.memory.storedAlerts()).isZero();
  }

  @Test
  void eventsCanBeTurnedOffOrReplaced() {
    assertThat(Run.template("condition: always, disable_event: true", "").cpu(1).events())
        .isEmpty();
    Run own =
        Run.of(
                "{actions: [{name: e, command: event}], templates: [{name: t, condition: always}], alerts: [{template: t, agent: web, module: cpu, actions: [e]}]}")
            .cpu(1);
    assertThat(own.events()).isEmpty();
    assertThat(own.told()).hasSize(1);
  }

  @Test
  void anExactEntryReplacesGlobsAndGlobsPool() {
    Run run =
        Run.of(
            Run.ACTIONS
                + """
                templates: [{name: t, condition: always}]
                alerts:
                  - {template: t, agent: 'w*', module: cpu, actions: [mail]}
                  - {template: t, agent: '*', module: 'c?u', actions: [sms, mail]}
                  - {template: t, agent: www, module: cpu, actions: [sms]}
                """);
    assertThat(run.send("web", "cpu", 1).told())
        .containsExactly("10:00 fired mail", "10:00 fired sms");
    assertThat(run.send("www", "cpu", 1).told()).containsExactly("10:00 fired sms");
  }

  @Test
  void aReloadKeepsTheStateOfAnUnchangedCondition() {
    Run run = Run.of(ESCALATING.replace("max_alerts: 9", "max_alerts: 1")).cpu(95);
    run.redefine(ESCALATING.replace("max_alerts: 9", "max_alerts: 1, priority: major")).cpu(95, 1);
    assertThat(run.told()).containsExactly("10:00 fired mail", "10:02 recovered mail");
  }

  @Test
  void aChangedConditionCountsAfreshButStillOwesTheRecovery() {
    Run run = Run.of(ESCALATING).cpu(95).redefine(ESCALATING.replace("above: 90", "above: 99"));
    assertThat(run.alerts().get(0).timesFired()).isZero();
    assertThat(run.cpu(95).told()).containsExactly("10:00 fired mail", "10:01 recovered mail");
  }

  @Test
  void aNewAlertSeesAModuleThatIsAlreadyUnknown() {
    Run run =
        Run.of("{}").cpu(1).after("1h").redefine(ESCALATING.replace("{above: 90}", "unknown"));
    assertThat(run.told()).containsExactly("11:01 fired mail");
  }

  @Test
  void anAggregateSurvivesARestart() {
    Run run =
        Run.template("condition: {sum: 3m, above: 10}, recovery: true", "")
            .cpu(4, 4)
            .restart()
            .cpu(4, 1);
    assertThat(run.told()).containsExactly("10:02 fired mail", "10:03 recovered mail");
  }

  @Test
  void aValueCanBeComparedWithItsAverage() {
    assertThat(Run.template("condition: {average: 1h, above: average}", "").cpu(5, 5, 4, 9).told())
        .containsExactly("10:03 fired mail");
    assertThat(Run.template("condition: {min: 2m, above: 5}", "").cpu(1, 9, 9).told())
        .containsExactly("10:02 fired mail");
  }

  @Test
  void everyDecisionIsExplained() {
    Run run =
        Run.template("condition: {above: 90}, min_alerts: 1, recovery: true", "")
            .cpu(1, 95, 95, 95, 95, 1, 1);
    assertThat(run.explanations())
        .containsExactly(
            "Not fired yet: 95 is above 90, but that is only 1 of 2 matches.",
            "Fired (1 of at most 1): 95 is above 90. Told mail.",
            "Not repeated: 95 is above 90, but max_alerts is 1 in the window that ends 2026-03-03 10:01:00.",
            "Recovered: 1 is not above 90. Told mail.");
  }

  @Test
  void aPolicyCoversLaterArrivalsAndYieldsToAnAgentsOwnModule() {
    Run run =
        Run.of(
            Run.ACTIONS
                + """
                agents: [{name: web-2, modules: [{name: disk /, critical: {min: 99}}]}]
                templates: [{name: t, condition: critical, fields: {message: "_agent_ _module_ _policy_"}}]
                policies:
                  - name: linux
                    agent: web-*
                    modules: [{name: "disk *", critical: {min: 90}}, {name: ping, type: boolean}]
                    alerts: [{template: t, module: "*", actions: [mail]}]
                """);
    run.send("web-1", "disk /", 95).send("web-2", "disk /", 95).send("db", "disk /", 95);
    assertThat(run.rendered("message")).containsExactly("web-1 disk / linux");
    assertThat(run.module("web-1", "ping").status()).isEqualTo(Status.NOT_INIT);
  }
}
