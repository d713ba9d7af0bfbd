package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.view.AlertView;

/** What holds alerts back, and what happens when it stops. */
class SuppressionTest {
  private static final String HIGH = "condition: {above: 90}, recovery: true";
  private static final String DOWN = "condition: not_normal, priority: critical, recovery: true";
  private static final String NETWORK =
      """
      agents:
        - {name: router, modules: [{name: ping, type: boolean}, {name: fan, type: boolean}]}
        - {name: switch, parent: router, cascade_protection: true}
        - {name: web, parent: switch, cascade_protection: true, modules: [{name: ping, type: boolean}]}
        - {name: db, parent: router, cascade_protection: true, parent_module: ping, modules: [{name: ping, type: boolean}]}
      """;
  private static final String SHOP =
      Run.ACTIONS
          + """
          agents:
            - {name: web-1, modules: [{name: ping, type: boolean}]}
            - {name: web-2, modules: [{name: ping, type: boolean}]}
          services:
            - {name: shop, cascade_protection: true, elements: [{service: front}]}
            - {name: front, warning: 2, critical: 2, elements: [{agent: web-1}, {agent: web-2, module: ping}]}
          templates: [{name: t, condition: critical, recovery: true, fields: {message: _rca_}}]
          alerts:
            - {template: t, agent: "*", module: "*", actions: [mail]}
            - {template: t, service: shop, actions: [sms]}
          """;

  @Test
  void aChildIsProtectedWithinItsParentsBatchWhateverTheOrder() {
    Run run = Run.template(DOWN, NETWORK);
    run.accept(
        Run.sample("web", "ping", 0), Run.sample("db", "ping", 0), Run.sample("router", "ping", 0));
    assertThat(run.alerted()).containsExactly("fired t on router/ping");
    run.accept(Run.sample("web", "ping", 0), Run.sample("router", "ping", 1));
    assertThat(run.alerted()).containsExactly("recovered t on router/ping", "fired t on web/ping");
  }

  @Test
  void aNamedParentModuleIsTheOnlyOneThatCounts() {
    assertThat(Run.template(DOWN, NETWORK).send("router", "fan", 0).send("db", "ping", 0).alerted())
        .containsExactly("fired t on router/fan", "fired t on db/ping");
  }

  @Test
  void aChildThatWentSilentBehindItsParentAlertsOnceTheParentIsBack() {
    Run run =
        Run.template(DOWN, NETWORK)
            .send("web", "ping", 1)
            .send("router", "ping", 0)
            .after("1h")
            .restart();
    assertThat(run.send("router", "ping", 1).alerted())
        .containsExactly(
            "fired t on router/ping", "recovered t on router/ping", "fired t on web/ping");
  }

  @Test
  void aProblemThatEndsBehindAFailedParentStillRecovers() {
    Run run =
        Run.template(DOWN, NETWORK)
            .send("web", "ping", 0)
            .send("router", "ping", 0)
            .send("web", "ping", 1);
    run.take();
    assertThat(run.send("router", "ping", 1).alerted())
        .containsExactly("recovered t on router/ping", "recovered t on web/ping");
  }

  @Test
  void aServiceSpeaksForItsElementsOnlyWhenItFailsItself() {
    Run run = Run.of(SHOP).send("web-1", "ping", 0);
    assertThat(run.rendered("message")).containsExactly("[shop -> front -> web-1/ping]");
    run.send("web-2", "ping", 0);
    assertThat(run.rendered("message"))
        .containsExactly("[shop -> front -> web-1]\n[shop -> front -> web-2/ping]");
    run.accept(Run.sample("web-1", "ping", 1), Run.sample("web-2", "ping", 1));
    assertThat(run.alerted())
        .containsExactly("recovered t on (services)/shop", "recovered t on web-1/ping");
  }

  @Test
  void safeModeDisablesTheOtherModulesAndExcusesTheirSilence() {
    Run run =
        Run.template(
                DOWN,
                "agents: [{name: web, safe_mode: ping, modules: [{name: ping, type: boolean, async: true}]}]")
            .cpu(1)
            .send("web", "ping", 0);
    assertThat(run.accept(Run.sample("web", "cpu", 1)).rejections())
        .singleElement()
        .asString()
        .contains("safe mode");
    assertThat(run.after("59m").send("web", "ping", 1).after("1h").told())
        .containsExactly("10:01 fired mail", "11:00 recovered mail", "11:10 fired mail");
  }

  @Test
  void aProblemThatEndsInADowntimeRecoversAtItsEnd() {
    Run run =
        Run.template(
            HIGH,
            "downtimes: [{name: d, agent: web, from: '2026-03-02 10:01', to: '2026-03-02 10:30'}]");
    assertThat(run.cpu(95, 1).restart().after("1h").told())
        .containsExactly("10:00 fired mail", "10:30 recovered mail");
  }

  @Test
  void aDowntimeLeavesFlagsSetByHandAlone() {
    Run run =
        Run.template(
                HIGH,
                "downtimes: [{name: d, kind: disable_alerts, agent: '*', days: monday, from: '10:00', to: '10:05'}]")
            .cpu(1);
    run.set(new Scope.OfAlert(new AlertKey("web", "cpu", "t")), Flag.DISABLED, Switch.Position.ON);
    assertThat(run.after("6m").cpu(95).told()).isEmpty();
    assertThat(run.alerts().get(0).heldBy()).isEqualTo("the alert is disabled");
  }

  @Test
  void aDisablingDowntimeDiscardsSamplesAndNobodyGoesUnknownInIt() {
    Run run =
        Run.template(
                "condition: unknown",
                "downtimes: [{name: d, kind: disable, agent: web, from: '2026-03-02 10:01', to: '2026-03-02 11:00'}]")
            .cpu(1);
    assertThat(run.accept(Run.sample("web", "cpu", 1)).accepted()).isZero();
    assertThat(run.after("2h").told()).containsExactly("11:10 fired mail");
  }

  @Test
  void aQuietModuleKeepsItsStatusButWritesNothing() {
    Run run =
        Run.template(
                "condition: critical",
                "agents: [{name: web, quiet: true, modules: [{name: cpu, critical: {min: 90}}]}]")
            .cpu(95);
    assertThat(run.module("web", "cpu").status()).isEqualTo(Status.CRITICAL);
    assertThat(run.events()).isEmpty();
    assertThat(
            run.set(new Scope.OfAgent("web"), Flag.QUIET, Switch.Position.OFF)
                .restart()
                .cpu(95)
                .told())
        .containsExactly("10:01 fired mail");
  }

  @Test
  void aDisabledGroupDiscardsItsAgentsSamples() {
    Run run =
        Run.template(HIGH, "agents: [{name: web, group: lab}]")
            .set(new Scope.OfGroup("lab"), Flag.DISABLED, Switch.Position.ON);
    assertThat(run.accept(Run.sample("web", "cpu", 95)).rejections()).hasSize(1);
  }

  @Test
  void standbyCountsSilentlyButStillOwesAnEarlierRecovery() {
    Run run =
        Run.template(HIGH, "")
            .cpu(95)
            .set(new Scope.OfAgent("web"), Flag.STANDBY, Switch.Position.ON)
            .cpu(1, 95);
    assertThat(run.told()).containsExactly("10:00 fired mail", "10:01 recovered mail");
    assertThat(run.alerts().get(0).state()).isEqualTo(AlertView.State.FIRED);
    assertThat(run.eventTypes()).containsExactly(LoggedEvent.FIRED);
  }

  @Test
  void aProblemThatEndsOffScheduleRecoversAnIntervalAfterItOpens() {
    Run run =
        Run.template(
            HIGH + ", schedule: {from: '09:00', to: '10:01'}",
            "agents: [{name: web, modules: [{name: cpu, async: true}]}]");
    assertThat(run.cpu(95, 1).after("2d").told())
        .containsExactly("10:00 fired mail", "09:05 recovered mail");
  }

  @Test
  void aModuleThatWentUnknownOffScheduleAlertsWhenItOpens() {
    Run run =
        Run.template("condition: unknown, schedule: {from: '12:00', to: '18:00'}", "")
            .cpu(1)
            .after("3h");
    assertThat(run.told()).containsExactly("12:00 fired mail");
  }

  @Test
  void anEscalationThatFellDueUnderAHoldRunsAfterIt() {
    Run run =
        Run.of(
            Run.ACTIONS
                + """
                downtimes: [{name: d, agent: web, from: '2026-03-02 10:05', to: '2026-03-02 10:30'}]
                templates: [{name: t, condition: {above: 90}}]
                alerts: [{template: t, agent: web, module: cpu, actions: [{action: sms, after: 10m}]}]
                """);
    assertThat(run.cpu(95).after("1h").told()).containsExactly("10:30 fired sms");
  }
}
