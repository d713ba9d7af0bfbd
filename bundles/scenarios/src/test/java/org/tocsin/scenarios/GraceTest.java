package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.LogLine;
import org.tocsin.core.text.Durations;

/** What watches for silence, after the server itself could not listen. */
class GraceTest {
  private static final String ABSENCE =
      """
      correlations:
        - {name: c, rule: not log.text = done, window: 1h, group_by: agent, actions: [mail]}
      """;

  @ParameterizedTest
  @EnumSource
  void onlyTheModuleThatStaysSilentIsReported(Downtime downtime) {
    Run run = Run.template("condition: unknown", "").send("a", "cpu", 1).send("b", "cpu", 1);
    downtime.of("3h", run).after("4m").send("a", "cpu", 1).after("5m");
    assertThat(run.alerted()).isEmpty();
    assertThat(graceEnds(run, "a", "cpu")).isEmpty();
    assertThat(graceEnds(run, "b", "cpu")).containsExactly("2026-03-02T13:10:00Z");

    assertThat(run.after("2m").alerted()).containsExactly("fired t on b/cpu");
    assertThat(graceEnds(run, "b", "cpu")).isEmpty();
    assertThat(run.after("1h").explanations())
        .containsOnlyOnce(
            "It stayed silent through the grace of 10m that followed the server's downtime.");
  }

  @ParameterizedTest
  @EnumSource
  void aKeepAliveGetsTheSameGrace(Downtime downtime) {
    Run run =
        Run.template(
                "condition: critical",
                "agents: [{name: web, interval: 1m, modules: [{name: alive, type: keep_alive}]}]")
            .send("web", "cpu", 1);
    downtime.of("3h", run).after("1m");
    assertThat(graceEnds(run, "web", "alive")).containsExactly("2026-03-02T13:02:00Z");
    assertThat(run.after("1h").told()).containsExactly("13:02 fired mail");
  }

  @ParameterizedTest
  @EnumSource
  void aDailyDowntimeDoesNotHideADeadDailyJob(Downtime downtime) {
    Run run =
        Run.template(
                "condition: unknown, time_threshold: 30d",
                "agents: [{name: job, interval: 1d}, {name: web, interval: 30d}]")
            .send("job", "backup", 1);
    for (int day = 0; day < 4; day++) {
      downtime.of("1m", run.after("23h").send("web", "cpu", 1));
    }
    assertThat(run.after("5h").take())
        .map(sent -> sent.decision().time())
        .containsExactly(Instant.parse("2026-03-05T10:05:00Z"));
  }

  @ParameterizedTest
  @EnumSource
  void aSecondDowntimeDuringTheGraceStillLeavesEveryModuleAChance(Downtime downtime) {
    Run run = Run.template("condition: unknown", "").send("a", "cpu", 1).send("b", "cpu", 1);
    downtime.of("3h", run).after("1m").send("a", "cpu", 1);
    downtime.of("3m", run).after("5m").send("b", "cpu", 1).send("a", "cpu", 1);
    assertThat(run.after("9m").alerted()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anAbsenceIsNotCountedForAsLongAsTheServerWasDown(Downtime downtime) {
    Run run = Run.of(Run.ACTIONS + ABSENCE).report(done("a"), done("b")).after("45m");
    downtime.of("20m", run.send("web", "cpu", 1)).after("10m").report(done("a"));
    assertThat(run.alerted()).isEmpty();
    assertThat(run.alerts())
        .filteredOn(alert -> alert.agent().equals("b"))
        .singleElement()
        .satisfies(
            alert -> assertThat(alert.terms()).endsWith("silence does not count for another 15m"));
    assertThat(run.after("30m").told()).containsExactly("11:30 fired mail");
  }

  private static LogLine done(String agent) {
    return new LogLine(agent, "cron", Priority.NORMAL, "done", Map.of(), null);
  }

  private static List<String> graceEnds(Run run, String agent, String module) {
    List<String> ends = new ArrayList<>();
    run.act(
        evaluator ->
            evaluator
                .graceEnd(agent, module)
                .ifPresent(end -> ends.add(Instant.ofEpochMilli(end).toString())));
    return ends;
  }

  enum Downtime {
    /** The evaluator is rebuilt from the store: a restart, a lost store or a takeover. */
    REBUILD,
    /** It lives on: a frozen process, or a commit that hangs. */
    STALL;

    Run of(String length, Run run) {
      long end = run.now().plus(Durations.parse(length).orElseThrow()).toEpochMilli();
      // A resumed evaluator writes nothing while its grace lasts, so the store is as at a stop.
      run.act(evaluator -> evaluator.resume(end)).after(length);
      return this == REBUILD ? run.restart() : run;
    }
  }
}
