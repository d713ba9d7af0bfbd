package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.view.Census;
import org.tocsin.core.view.Selection;

/** From a sample to a value and a status. */
class SamplesTest {
  private static final String HIGH = "condition: {above: 90}, recovery: true";

  @Test
  void aResentBatchIsHarmless() {
    Run run = Run.template(HIGH, "").after("1m");
    Sample[] batch = {
      Run.sample("web", "cpu", 95, Run.START), Run.sample("web", "cpu", 5, Run.START.plusSeconds(1))
    };
    assertThat(run.accept(batch).late()).isZero();
    assertThat(run.restart().accept(batch)).isEqualTo(new Receipt(2, 2, List.of()));
    assertThat(run.told()).containsExactly("10:01 fired mail", "10:01 recovered mail");
  }

  @Test
  void aBatchIsEvaluatedInTimeOrder() {
    Run run = Run.template(HIGH, "");
    run.accept(
        Run.sample("web", "cpu", 5, Run.START),
        Run.sample("web", "cpu", 95, Run.START.minusSeconds(60)));
    assertThat(run.told()).containsExactly("10:00 fired mail", "10:00 recovered mail");
  }

  @Test
  void valuesThatShareATimestampAreAllEvaluatedUnlessTheModuleHadMovedOn() {
    Run run =
        Run.template("condition: {matches: error}, max_alerts: 9, fields: {message: _data_}", "");
    Instant before = Run.START.minusSeconds(1);
    run.accept(
        Run.sample("web", "log", "error 1", before),
        Run.sample("web", "log", "error 2", before),
        Run.sample("web", "log", "ok", Run.START),
        Run.sample("web", "log", "error 3", before));
    assertThat(run.rendered("message")).containsExactly("error 1", "error 2");
  }

  @Test
  void aSampleFromTheFutureDoesNotSilenceItsModule() {
    Run run = Run.template(HIGH, "");
    run.accept(Run.sample("web", "cpu", 5, Instant.parse("2099-01-01T00:00:00Z")));
    run.accept(Run.sample("web", "cpu", 95, Run.START));
    assertThat(run.told()).containsExactly("10:00 fired mail");
  }

  @Test
  void aClockThatStepsBackDoesNotSilenceAModule() {
    Run run = Run.template(HIGH, "").send("web", "cpu", 5).at("2026-03-02T08:00:00Z");
    run.accept(Run.sample("web", "cpu", 95, run.now()));
    assertThat(run.told()).containsExactly("08:00 fired mail");
  }

  @Test
  void aBadSampleIsNamedAndTheRestAreKept() {
    Run run = Run.template(HIGH, "").cpu(1);
    Receipt receipt =
        run.accept(
            Run.sample("web", "cpu", "high"),
            Run.sample("web", "new", "NaN"),
            Run.sample("", "cpu", 1),
            Run.sample("web", "a\nb", 1),
            Run.sample("(services)", "x", 1),
            Run.sample("web", "cpu", " 9,5e1 "));
    assertThat(receipt.accepted()).isEqualTo(1);
    assertThat(receipt.rejections())
        .map(Receipt.Rejection::reason)
        .containsExactly(
            "'high' is not a number, and the module's type is number",
            "the value is not a finite number",
            "the agent's name is empty",
            "the module's name holds a control character",
            "the agent name (services) is reserved");
    assertThat(run.module("web", "cpu").value()).isEqualTo(Value.of(95));
  }

  @Test
  void newModulesAreRefusedPastTheLimit() {
    Run run = Run.of("max_modules: 1").send("web", "cpu", 1);
    assertThat(run.accept(Run.sample("web", "cpu", 2), Run.sample("web", "disk", 1)).rejections())
        .map(Receipt.Rejection::index)
        .containsExactly(1);
  }

  @Test
  void aComputedValueHasFifteenSignificantDigits() {
    assertThat(
            Run.of("agents: [{name: web, modules: [{name: cpu, multiplier: 0.1}]}]")
                .cpu(700)
                .module("web", "cpu")
                .value())
        .isEqualTo(Value.of(70));
  }

  @Test
  void aModuleGoesUnknownAtItsDeadlineAndOnlyOnce() {
    Run run =
        Run.template("condition: unknown, recovery: true, max_alerts: 9", "")
            .send("web", "cpu", 1)
            .after("10m")
            .send("web", "cpu", 1)
            .after("1h");
    assertThat(run.send("web", "cpu", 1).told())
        .containsExactly("10:20 fired mail", "11:10 recovered mail");
  }

  @Test
  void anUnknownModuleCanBeEvaluatedEveryInterval() {
    Run run =
        Run.template(
                "condition: unknown, min_alerts: 1, max_alerts: 2, repeat_while_unknown: true", "")
            .send("web", "cpu", 1)
            .after("1h");
    assertThat(run.told()).containsExactly("10:15 fired mail", "10:20 fired mail");
  }

  @Test
  void aModuleThatStaysSilentAfterARestartIsReportedAfterAGrace() {
    Run stopped =
        Run.template("condition: unknown", "").send("web", "cpu", 1).after("9m").restart();
    assertThat(stopped.after("1h").told()).containsExactly("10:19 fired mail");
  }

  @Test
  void anAsyncModuleIsLeftAlone() {
    Run run =
        Run.template(
                "condition: not_normal",
                "agents: [{name: web, modules: [{name: cpu, async: true}]}]")
            .cpu(1)
            .after("1d");
    assertThat(run.told()).isEmpty();
    assertThat(run.module("web", "cpu").status()).isEqualTo(Status.NORMAL);
  }

  @Test
  void aKeepAliveFollowsItsAgent() {
    Run run =
        Run.template(
            "condition: critical, recovery: true",
            "agents: [{name: web, interval: 1m, modules: [{name: alive, type: keep_alive}]}]");
    assertThat(run.cpu(1, 1).after("10m").cpu(1).told())
        .containsExactly("10:03 fired mail", "10:12 recovered mail");
  }

  @Test
  void lastingWarningsTurnCritical() {
    Run run =
        Run.template(
            "condition: critical",
            "agents: [{name: web, modules: [{name: cpu, warning: {min: 70}, max_warnings: 2}]}]");
    assertThat(run.cpu(75, 75, 75, 75, 75).told()).containsExactly("10:03 fired mail");
    assertThat(run.module("web", "cpu").status()).isEqualTo(Status.CRITICAL);
  }

  @Test
  void aStaleFlipFlopRunStartsAgain() {
    Run run =
        Run.template(
            "condition: critical",
            "agents: [{name: web, modules: [{name: cpu, async: true, critical: {min: 90}, flip_flop: {count: 1, timeout: 5m}}]}]");
    assertThat(run.cpu(95).after("10m").cpu(95, 95).told()).containsExactly("10:12 fired mail");
  }

  @Test
  void statusChangesAreEvents() {
    Run run =
        Run.of(
                "agents: [{name: web, modules: [{name: cpu, warning: {min: 70}, critical: {min: 90}}]}]")
            .cpu(1, 75, 95, 95, 75, 1)
            .after("1h");
    assertThat(run.eventTypes())
        .containsExactly(
            "going_up_warning",
            "going_up_critical",
            "going_down_warning",
            "going_down_normal",
            "going_unknown");
  }

  @Test
  void aHealthySampleChangesNothingButTheJournal() {
    Run run =
        Run.template(
                HIGH,
                "agents: [{name: web, modules: [{name: cpu, critical: {min: 90}, flip_flop: {count: 2, keep_counters: true}}]}]")
            .cpu(1);
    run.act(
        evaluator -> {
          evaluator.accept(List.of(Run.sample("web", "cpu", 2)));
          Changes changes = evaluator.drain();
          assertThat(changes.journal()).hasSize(1);
          assertThat(changes)
              .usingRecursiveComparison()
              .ignoringFields("journal")
              .isEqualTo(Changes.NONE);
        });
  }

  @Test
  void aRunawayPatternIsCutOffAndReported() {
    Run run =
        Run.template("condition: {matches: '(.*a){20}b'}", "").send("web", "log", "a".repeat(200));
    assertThat(run.events())
        .singleElement()
        .extracting(LoggedEvent::text)
        .asString()
        .contains("cut off");
  }

  @Test
  void eachSampleFindsItsModuleWhenTheOrderChanges() {
    Run run = Run.template(HIGH, "");
    Sample first = Run.sample("web", "load", 1);
    run.accept(first, Run.sample("web", "cpu", 1), Run.sample("db", "cpu", 1));
    run.accept(first, Run.sample("web", "cpu", 2), Run.sample("db", "cpu", 2));

    run.accept(first, Run.sample("db", "cpu", 3));
    assertThat(run.module("web", "cpu").value()).isEqualTo(Value.of(2));
    assertThat(run.module("db", "cpu").value()).isEqualTo(Value.of(3));

    run.control(controls -> controls.forget(Selection.of(new AlertKey("db", "cpu", ""))));
    run.accept(first, Run.sample("db", "cpu", 4));
    assertThat(run.module("db", "cpu").value()).isEqualTo(Value.of(4));
  }

  @Test
  void aForgottenModuleStartsAfresh() {
    Run run =
        Run.template(HIGH, "")
            .cpu(95)
            .control(controls -> controls.forget(Selection.ALL))
            .restart();
    assertThat(run.views().census()).isEqualTo(new Census(0, 0, 0, 0));
    assertThat(run.cpu("text").module("web", "cpu").type()).isEqualTo(ModuleType.TEXT);
  }
}
