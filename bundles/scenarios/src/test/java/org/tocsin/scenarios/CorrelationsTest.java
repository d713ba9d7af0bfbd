package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Selection;

/** Alerts on events, log lines and traps. */
class CorrelationsTest {
  private static final String BRUTE_FORCE =
      "rule: '(log.source = \"sshd\" and log.text ~ \"Failed password\") count 3', window: 60s, group_by: agent";

  @Test
  void aCountHoldsFromTheNthItemOfOneGroupWithinTheWindow() {
    Run run =
        correlation(BRUTE_FORCE)
            .report(failure("a"))
            .after("61s")
            .report(failure("a"), failure("b"), failure("a"), log("a", "cron", "Failed password"));
    assertThat(run.alerted()).isEmpty();
    assertThat(run.restart().report(failure("a"), failure("a")).alerted())
        .containsExactly("fired c on a");
    assertThat(run.alerts().get(0))
        .extracting(AlertView::matched, AlertView::timesFired)
        .containsExactly(3, 1);
  }

  @Test
  void itRecoversByTimerAndThenLeavesNothingBehind() {
    Run run =
        correlation(
                BRUTE_FORCE + ", recovery: true, fields: {message: '_agent_ _event_description_'}")
            .report(failure("a"), failure("a"), failure("a"), failure("b"));
    assertThat(run.restart().after("1h").rendered("message"))
        .containsExactly("a Failed password for root", "[RECOVER]a Failed password for root");
    assertThat(run.alerts()).map(AlertView::agent).containsExactly(StandaloneAlert.AGENT);
    assertThat(run.memory.storedAlerts()).isZero();
  }

  @Test
  void withoutRecoveryItCeasesAfterItsTimeThreshold() {
    Run run =
        correlation(BRUTE_FORCE + ", time_threshold: 1h")
            .report(failure("a"), failure("a"), failure("a"))
            .after("30m")
            .report(failure("a"), failure("a"), failure("a"));
    assertThat(run.after("1h").eventTypes()).containsExactly(LoggedEvent.FIRED, LoggedEvent.CEASED);
    assertThat(run.memory.storedAlerts()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "and,false,true",
    "or,true,true",
    "xor,true,false",
    "nand,true,false",
    "nor,false,false",
    "nxor,false,true"
  })
  void blocksCombineWithinTheWindow(String connective, boolean afterOne, boolean afterBoth) {
    Run run = correlation("rule: log.text = a " + connective + " log.text = b, recovery: true");
    assertThat(run.report(log("h", "", "a")).alerts().get(0).state() == AlertView.State.FIRED)
        .isEqualTo(afterOne);
    assertThat(run.report(log("h", "", "b")).alerts().get(0).state() == AlertView.State.FIRED)
        .isEqualTo(afterBoth);
  }

  @Test
  void parenthesesMeanTheSameItem() {
    Run run =
        correlation("rule: (log.source = x and log.text = a)")
            .report(log("h", "x", "b"), log("h", "y", "a"));
    assertThat(run.told()).isEmpty();
    assertThat(run.report(log("h", "x", "a")).told()).hasSize(1);
  }

  @Test
  void whatDoesNotHappenFiresByTimer() {
    Run run = correlation("rule: not log.text = heartbeat, window: 5m, recovery: true").after("6m");
    run.report(log("h", "", "heartbeat")).after("5m").report(log("h", "", "heartbeat")).after("1h");
    assertThat(run.told())
        .containsExactly("10:05 fired mail", "10:06 recovered mail", "10:16 fired mail");
  }

  @Test
  void silenceIsWatchedForEachAgentThatWasEverHeard() {
    Run run =
        correlation("rule: not log.text = heartbeat, window: 5m, group_by: agent")
            .report(log("h", "", "heartbeat"))
            .after("1m")
            .restart();
    assertThat(run.after("1h").alerted()).containsExactly("fired c on h");
  }

  @Test
  void theServersOwnEventsAreCorrelatedAndNoAlertFeedsItself() {
    Run run =
        Run.of(
            Run.ACTIONS
                + """
                agents: [{name: web, modules: [{name: cpu, critical: {min: 90}}]}]
                correlations:
                  - {name: c, rule: event.severity >= warning, max_alerts: 99, actions: [mail]}
                  - {name: d, rule: event.type = alert_fired, max_alerts: 99, actions: [sms]}
                """);
    assertThat(run.cpu(95).told()).containsExactly("10:00 fired mail", "10:00 fired sms");
  }

  @Test
  void aDroppingRuleKeepsAnItemFromLaterOnes() {
    Run run =
        Run.of(
            Run.ACTIONS
                + "correlations: [{name: c, rule: log.text ~ disk, mode: drop, actions: [mail]}, {name: d, rule: log.text ~ full, actions: [sms]}]");
    assertThat(run.report(log("h", "", "disk full")).told()).containsExactly("10:00 fired mail");
    assertThat(run.report(log("h", "", "queue full")).told()).containsExactly("10:00 fired sms");
  }

  @Test
  void aDisabledRuleDropsNothing() {
    Run run =
        Run.of(
            Run.ACTIONS
                + "correlations: [{name: c, rule: log.text ~ disk, mode: drop, disabled: true}, {name: d, rule: log.text ~ full, actions: [sms]}]");
    assertThat(run.report(log("h", "", "disk full")).told()).containsExactly("10:00 fired sms");
  }

  @Test
  void aGroupIsHeldByAnAgentThatIsDefinedAfterIt() {
    Run run = correlation(BRUTE_FORCE).report(failure("a"));
    run.redefine(
        Run.ACTIONS
            + "correlations: [{name: c, "
            + BRUTE_FORCE
            + ", actions: [mail]}]\n"
            + """
            agents:
              - {name: router, modules: [{name: ping, type: boolean}]}
              - {name: a, parent: router, cascade_protection: true}
            """);
    assertThat(run.send("router", "ping", 0).report(failure("a"), failure("a")).told()).isEmpty();
    assertThat(run.send("router", "ping", 1).alerted()).containsExactly("fired c on a");
  }

  @Test
  void aGroupIsHeldByAModuleThatAppearsAfterIt() {
    Run run =
        Run.of(
            Run.ACTIONS
                + """
                policies: [{name: p, agent: '*', modules: [{name: 'test *', quiet: true}]}]
                correlations: [{name: c, rule: event.text = x count 2, group_by: module, actions: [mail]}]
                """);
    Event event = new Event("app", Priority.MAJOR, "x", "db", "test 1", "", "", "", Map.of(), null);
    assertThat(run.report(event).send("db", "test 1", 1).report(event).told()).isEmpty();
  }

  @Test
  void aGroupedRuleTellsOfItsGroups() {
    Run run =
        correlation(BRUTE_FORCE).report(failure("a"), failure("a"), failure("a"), failure("b"));
    assertThat(run.alerts()).map(AlertView::terms).contains("groups being counted: 2, fired: 1");
    assertThat(run.explanations())
        .containsOnlyOnce("It counts for each agent apart; ask why about one, such as 'a'.");
  }

  @Test
  void anEventsFieldsAreTestedAndShown() {
    Run run =
        correlation(
            "rule: (event.custom.load > 9 and event.tag = prod), fields: {message: '_agent_ _event_id_ _event_cfLoad_ _event_text_severity_ _event_extra_id_'}");
    run.report(event("9"), event("10"));
    assertThat(run.rendered("message")).containsExactly("db 2 10 Major x1");
  }

  @Test
  void itSharesEscalationAcknowledgementAndStandby() {
    Run run =
        Run.of(
            Run.ACTIONS
                + "correlations: [{name: c, rule: log.text = a, group_by: agent, actions: [mail, {action: sms, after: 10m}]}]");
    run.report(log("h", "", "a"), log("i", "", "a"))
        .control(
            controls ->
                controls.acknowledge(Selection.of(new AlertKey("h", "", "c")), "admin", "", null));
    assertThat(run.after("20m").told())
        .containsExactly("10:00 fired mail", "10:00 fired mail", "10:10 fired sms");
    run.set(
        new Scope.OfAlert(new AlertKey(StandaloneAlert.AGENT, "", "c")),
        Flag.STANDBY,
        Switch.Position.ON);
    assertThat(run.report(log("j", "", "a")).told()).isEmpty();
  }

  @Test
  void groupsPastTheLimitAreCountedTogether() {
    Run run = correlation("rule: log.text = a count 2, group_by: agent");
    run.report(
        IntStream.range(0, 10_002)
            .mapToObj(host -> log("h" + host, "", "a"))
            .toArray(Occurrence[]::new));
    assertThat(run.alerted()).containsExactly("fired c on (all)");
    assertThat(run.eventTypes()).contains(LoggedEvent.ERROR);
  }

  @Test
  void aTrapAlertFiresOnMatchNumberMinAlertsAndItsWindowMoves() {
    Run run =
        Run.of(
            Run.ACTIONS
                + "traps: [{name: t, oid: .1.3.6, min_alerts: 2, time_threshold: 5m, actions: [mail]}]");
    run.report(trap())
        .after("4m")
        .report(trap())
        .after("4m")
        .report(trap())
        .after("1m")
        .report(trap(), trap());
    assertThat(run.told()).containsExactly("10:04 fired mail", "10:09 fired mail");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oid: .4.1.32473$ | 0",
        "oid: 1.3.6.1.4.1.32473$ | 1",
        "type: 5 | 1",
        "type: 2 | 0",
        "value: '7' | 1",
        "source: 192.0.2 | 0",
        "all_bindings: '.*ETH0.*' | 1",
        "bindings: {1: ETH0} | 0",
        "bindings: {1: eth0, 2: 'INTEGER: 2'} | 1",
        "bindings: {3: ''} | 0"
      })
  void everyFilterMustPass(String filter, int firings) {
    assertThat(
            Run.of(Run.ACTIONS + "traps: [{name: t, " + filter + ", actions: [mail]}]")
                .report(trap())
                .told())
        .hasSize(firings);
  }

  @Test
  void onlyTheFirstMatchingPositionFiresAndItsFieldsBeatTheActions() {
    Run run =
        Run.of(
            """
            agents: [{name: switch, address: 192.0.2.1}]
            actions: [{name: a, command: line, fields: {message: the action's}}]
            traps:
              - {name: later, position: 2, actions: [a]}
              - {name: t, position: 1, actions: [a], fields: {message: "_agent_ _snmp_oid_ _snmp_value_ _snmp_f1_ _snmp_argc_ _trap_id_ [_snmp_f9_]"}}
              - {name: beside, position: 1, actions: [a]}
            """);
    assertThat(run.report(trap()).rendered("message"))
        .containsExactly("switch .1.3.6.1.4.1.32473 7 eth0 2 1 []", "the action's");
    assertThat(run.after("1s").report(trap()).told()).hasSize(2);
  }

  private static Run correlation(String keys) {
    return Run.of(Run.ACTIONS + "correlations: [{name: c, " + keys + ", actions: [mail]}]");
  }

  private static LogLine failure(String agent) {
    return log(agent, "sshd", "Failed password for root");
  }

  private static LogLine log(String agent, String source, String text) {
    return new LogLine(agent, source, Priority.INFORMATIONAL, text, Map.of(), null);
  }

  private static Event event(String load) {
    return new Event(
        "app", Priority.MAJOR, "busy", "db", "", "", "eu, prod", "x1", Map.of("load", load), null);
  }

  private static Trap trap() {
    return new Trap(
        "192.0.2.1",
        ".1.3.6.1.4.1.32473",
        6,
        "7",
        List.of(
            new Trap.Binding(".1.1", "STRING", "eth0"), new Trap.Binding(".1.2", "INTEGER", "2")),
        null);
  }
}
