package org.tocsin.server.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Notification;
import org.tocsin.core.replay.Difference;
import org.tocsin.core.replay.Noise;
import org.tocsin.core.replay.Plot;
import org.tocsin.core.replay.Recorder;
import org.tocsin.core.replay.Study;
import org.tocsin.core.replay.Summary;

class BacktestTest {
  private static final String HIGH =
      """
      timezone: Europe/Paris
      templates: [{name: high, condition: {above: 90}, recovery: true}]
      alerts: [{template: high, agent: '*', module: '*', actions: [mail]}]
      """;

  private static final String EVERYTHING =
      """
      agents:
        - name: router
          interval: 1m
          modules: [{name: cpu, critical: {min: 90}}, {name: alive, type: keep_alive}]
        - name: web
          interval: 1m
          parent: router
          cascade_protection: true
          modules:
            - {name: cpu, multiplier: 1.1, warning: {min: 60}, critical: {min: 80}, flip_flop: {count: 1}}
            - {name: bytes, type: rate, multiplier: 8, critical: {min: 10}}
            - {name: errors, type: delta, critical: {min: 70}}
      services:
        - {name: shop, critical: 1, elements: [{agent: web, module: cpu}]}
      templates:
        - {name: bad, condition: critical, recovery: true, max_alerts: 3, time_threshold: 10m}
        - {name: silent, condition: unknown, recovery: true}
        - {name: high, condition: {above: 75}, min_alerts: 1, time_threshold: 5m}
        - {name: lasting, condition: {equation: 'superior(cpu, 40, 3m)'}, recovery: true}
      alerts:
        - {template: bad, agent: '*', module: '*', actions: [mail, {action: sms, after: 150s}]}
        - {template: bad, service: shop, actions: [sms]}
        - {template: silent, agent: '*', module: cpu, actions: [mail]}
        - {template: high, agent: '*', module: cpu, actions: [{action: sms, threshold: 20m}]}
        - {template: lasting, agent: db, actions: [mail]}
      correlations:
        - {name: deploys, rule: (event.source = "ci") count 2, window: 5m, actions: [mail]}
        - {name: storm, rule: (event.type = "alert_fired") count 4, window: 3m, actions: [sms]}
      """;

  @TempDir static Path folder;

  @Test
  void reportsIncidentsAndMessagesOverAPeriodThatFollowsTheData() throws Exception {
    try (History history = new History(folder, HIGH)) {
      history.series("web", "cpu", 10, 95, 96, 10, 99, 10, 91, 92, 93, 94);
      history.series("db", "cpu", 10);
      Summary summary = history.backtest(null, "web").summary();

      assertThat(summary.from()).isEqualTo(History.START);
      assertThat(summary.to()).isEqualTo(History.START.plusSeconds(540));
      assertThat(summary.values()).isEqualTo(10);
      assertThat(summary.live().noise())
          .isEqualTo(new Noise(3, Duration.ofMinutes(6), Duration.ofMinutes(3), 5));
      assertThat(summary.live().actions()).containsExactly(new Summary.Messages("mail", 3, 2));
      assertThat(summary.live().incidents().get(2).end()).isNull();
      assertThat(summary.notes()).isEmpty();
    }
  }

  @Test
  void anIncidentWithoutRecoveryEndsWithItsCause() throws Exception {
    try (History history = new History(folder, HIGH.replace(", recovery: true", ""))) {
      history.series("web", "cpu", 95, 10, 95, 10, 10, 10);

      assertThat(history.backtest(null, "*").summary().live().noise())
          .isEqualTo(new Noise(1, Duration.ofMinutes(3), Duration.ofMinutes(3), 1));
    }
  }

  @Test
  void tellsWhatADraftGainsLosesAndShifts() throws Exception {
    try (History history = new History(folder, HIGH)) {
      history.series("web", "cpu", 10, 99, 10, 85, 10, 85, 92, 10, 92, 10);
      Study study =
          history.backtest(
              "templates: [{name: high, condition: {inside: [80, 95]}, recovery: true}]", "*");

      Difference difference = study.summary().difference();
      assertThat(difference.changes())
          .extracting(Difference.Change::kind, change -> change.either().start())
          .containsExactly(
              tuple(Difference.Kind.LOST, History.START.plusSeconds(60)),
              tuple(Difference.Kind.GAINED, History.START.plusSeconds(180)),
              tuple(Difference.Kind.SHIFTED, History.START.plusSeconds(360)));
      assertThat(difference.unchanged()).isEqualTo(1);
      assertThat(study.plots().get(0).draft().limits())
          .extracting(Plot.Limit::value)
          .containsExactly(80.0, 95.0);
    }
  }

  @Test
  void aDraftReplacesWhatHasItsNameOrItsSelectorsAndKeepsTheRest() throws Exception {
    try (History history = new History(folder, EVERYTHING + "timezone: Europe/Paris\n")) {
      Definitions merged =
          history.overlay(
              """
              alerts:
                - {template: silent, agent: '*', module: cpu, actions: [sms]}
                - {template: lasting, group: db, actions: [sms]}
              correlations: [{name: storm, rule: (event.type = "x"), window: 1m}]
              """);

      assertThat(merged.alerts())
          .filteredOn(alert -> Set.of("silent", "lasting").contains(alert.template()))
          .extracting(alert -> alert.template() + " " + alert.assignments().get(0).action())
          .containsExactlyInAnyOrder("silent sms", "lasting sms", "lasting mail");
      assertThat(merged.correlations())
          .extracting(alert -> alert.template().name(), alert -> alert.assignments().size())
          .containsExactly(tuple("deploys", 1), tuple("storm", 0));
      assertThat(merged.settings().zone().getId()).isEqualTo("Europe/Paris");
      assertThat(history.overlay("timezone: Asia/Tokyo").settings().zone().getId())
          .isEqualTo("Asia/Tokyo");
    }
  }

  @Test
  void errorsHaveFileAndLineOnEitherSide() throws Exception {
    try (History history = new History(folder, HIGH)) {
      assertThatThrownBy(() -> history.overlay("templates:\n  - name: high\n    condition: hot\n"))
          .hasMessageStartingWith("draft.yaml:3: condition");
      assertThatThrownBy(() -> history.overlay("tags:\n  - name: a\n  - name: a\n"))
          .hasMessageStartingWith("draft.yaml:3: tag 'a' is already defined");
      assertThatThrownBy(
              () ->
                  history.overlay(
                      "templates: [{name: high, condition: {equation: 'superior(cpu, 1, 1m)'}}]"))
          .hasMessageStartingWith("live.yaml:3: ");
    }
  }

  @Test
  void saysWhatItCannotKnow() throws Exception {
    String rate = "agents: [{name: web, modules: [{name: bytes, type: rate, multiplier: 8}]}]\n";
    try (History history = new History(folder, HIGH + rate)) {
      history.series("web", "bytes", 0, 600, 1800, 2400);
      Summary summary =
          history
              .backtest(
                  rate.replace("8", "1, valid_range: {max: 100}")
                      + "correlations: [{name: ssh, rule: (log.source = \"sshd\"), window: 1m}]",
                  "*")
              .summary();

      assertThat(summary.live().noise().incidents()).isEqualTo(1);
      assertThat(summary.notes())
          .satisfiesExactly(
              note -> assertThat(note).startsWith("Log lines are not stored").endsWith("ssh."),
              note -> assertThat(note).contains("the draft refused: 1.", "160 is outside"),
              note -> assertThat(note).contains("converted values").endsWith("web/bytes."));
    }
  }

  @Test
  void aTextThatLooksLikeANumberStaysAText() throws Exception {
    String yaml = HIGH.replace("{above: 90}", "{matches: '^007$'}");
    try (History history = new History(folder, yaml)) {
      for (String text : List.of("idle", "007", "idle")) {
        history.after(86_400 * 20).accept(List.of(new Sample("web", "state", Value.of(text))));
      }
      Summary summary = history.backtest(null, "*").summary();

      assertThat(summary.values()).isEqualTo(2);
      assertThat(summary.live().actions()).containsExactly(new Summary.Messages("mail", 1, 1));
    }
  }

  @Test
  void anAgentKeepsWhatItSaidOfItself() throws Exception {
    try (History history = new History(folder, HIGH.replace("{above: 90}", "critical"))) {
      ModuleDefinition said =
          history
              .overlay(
                  "agents: [{name: a, modules: [{name: m, multiplier: 10, critical: {min: 50}}]}]")
              .agents()
              .get("a")
              .modules()
              .get("m");
      history
          .after(0)
          .accept(
              new Packet(
                  "web",
                  Packet.Learning.NONE,
                  AgentDefinition.DISCOVERED,
                  Map.of("load", new DescribedModule(said, List.of())),
                  List.of(),
                  Map.of(),
                  List.of()));
      history.series("web", "load", 1, 6, 1);

      assertThat(history.backtest(null, "*").summary().live().noise())
          .isEqualTo(new Noise(1, Duration.ofMinutes(1), Duration.ofMinutes(1), 2));
    }
  }

  @Test
  void aParentShieldsItsChildEvenIfItIsNotChosen() throws Exception {
    String tree =
        "agents: [{name: router, modules: [{name: cpu, critical: {min: 90}}]},"
            + " {name: web, parent: router, cascade_protection: true}]";
    try (History history = new History(folder, HIGH + tree)) {
      history.series("router", "cpu", 99);
      history.series("web", "cpu", 99, 10);

      assertThat(history.backtest(null, "web").summary().live().noise()).isEqualTo(Noise.NONE);
    }
  }

  @Test
  void aLateValueCountsOnceAtItsOwnTime() throws Exception {
    try (History history = new History(folder, HIGH)) {
      Sample late = new Sample("web", "cpu", Value.of(99), History.START.plusSeconds(30));
      history.series("web", "cpu", 10, 10);
      history.after(0).accept(List.of(late));
      history.after(1).accept(List.of(late));
      Summary summary = history.backtest(null, "*").summary();

      assertThat(summary.values()).isEqualTo(3);
      assertThat(summary.live().noise().total()).isEqualTo(Duration.ofSeconds(30));
    }
  }

  @Test
  void theNoisiestModuleIsDrawnHoweverManyCameBefore() throws Exception {
    try (History history = new History(folder, HIGH)) {
      history.slice = 1_000;
      for (int agent = 0; agent < Recorder.MAX_TRACES; agent++) {
        history.series("quiet-" + agent, "cpu", 1);
      }
      history.series("web", "cpu", 10, 99, 10);
      Study study = history.backtest(null, "*");

      assertThat(study.plots()).hasSize(Study.MAX_PLOTS);
      assertThat(study.plots().get(0).points())
          .extracting(point -> point.value().asText())
          .containsExactly("10", "99", "10");
    }
  }

  @Test
  void stopsWhenNobodyWaitsEvenAmongTimers() throws Exception {
    try (History history = new History(folder, EVERYTHING)) {
      history.series("web", "cpu", 10);
      List<Double> shares = new ArrayList<>();
      Instant farAhead = History.START.plus(Duration.ofDays(29));

      assertThatThrownBy(
              () ->
                  history.backtest(null, "*", farAhead, share -> shares.add(share) && share < 0.01))
          .isInstanceOf(CancellationException.class);
      assertThat(shares).isSorted().allMatch(share -> share < 0.02);
    }
  }

  @Property(seed = "8", tries = 25)
  void theLiveDefinitionsGiveWhatTheLiveEvaluatorSent(@ForAll long seed) throws Exception {
    Path scratch = Files.createTempDirectory(Path.of("target"), "backtest");
    try (History history = new History(scratch, EVERYTHING)) {
      live(history, new Random(seed));
      Study study = history.backtest("tags: [{name: unused}]", "*", history.now(), share -> true);

      assertThat(history.sent).hasSizeGreaterThan(20);
      assertThat(study.plots().stream().flatMap(BacktestTest::told))
          .containsExactlyInAnyOrderElementsOf(
              history.sent.stream().map(BacktestTest::told).toList());
      for (Summary.Messages messages : study.summary().live().actions()) {
        assertThat(history.sent)
            .filteredOn(sent -> sent.route().action().equals(messages.action()))
            .hasSize((int) (messages.fired() + messages.recovered()));
      }
      assertThat(study.summary().difference())
          .isEqualTo(
              new Difference(0, 0, 0, study.summary().live().noise().incidents(), List.of()));
    }
  }

  /** Counters only grow here, as a reset leaves no value in history to tell of the contact. */
  private static void live(History history, Random random) {
    double counter = 0;
    for (int step = 0; step < 80; step++) {
      counter += random.nextInt(100);
      List<Sample> batch = new ArrayList<>();
      for (String agent : List.of("router", "web", "db")) {
        if (step == 0 || random.nextInt(5) > 0) {
          batch.add(history.sample(agent, "cpu", random.nextInt(100)));
        }
      }
      batch.add(history.sample("web", "bytes", counter));
      batch.add(history.sample("web", "errors", counter));
      history.after(0).accept(batch);
      if (random.nextInt(4) == 0) {
        history.after(1).report(List.of(new Event("ci", Priority.NORMAL, "deployed", null)));
        history.commit();
      }
      if (random.nextInt(30) == 0) {
        history.store.history().fold(Long.MAX_VALUE);
      }
      history.after(random.nextInt(15) == 0 ? 400 : 60);
    }
  }

  private static Stream<String> told(Plot plot) {
    String subject = plot.agent() + "/" + plot.module();
    return Stream.concat(
        plot.live().firings().stream().map(span -> subject + " FIRED " + span.start()),
        plot.live().recoveries().stream().map(span -> subject + " RECOVERED " + span.start()));
  }

  private static String told(Notification sent) {
    Decision decision = sent.decision();
    return "%s/%s %s %d"
        .formatted(
            decision.alert().agent(),
            decision.alert().module(),
            decision.kind(),
            decision.time().toEpochMilli());
  }
}
