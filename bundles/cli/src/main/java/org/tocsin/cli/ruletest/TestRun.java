package org.tocsin.cli.ruletest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tocsin.config.Catalog;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Place;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.replay.Simulation;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Explanation;
import org.tocsin.core.view.Selection;

/** Runs one test on an evaluator of its own, and says what went otherwise than expected. */
final class TestRun {
  private static final int MAX_MESSAGES = 10_000;
  private static final int MAX_FAILURES = 10;
  private static final int MAX_REASONS = 6;

  private final RuleTest test;
  private final TestClock clock;
  private final Map<String, CommandSpec> deployed;
  private final Simulation simulation;
  private final List<Sent> sent = new ArrayList<>();
  private final List<Explanation> explanations = new ArrayList<>();
  private final List<String> report = new ArrayList<>();
  private int failures;

  private TestRun(RuleTest test, Catalog catalog) {
    this.test = test;
    clock = test.clock();
    deployed = catalog.sources().commands();
    simulation = new Simulation(catalog.definitions(), this::record);
  }

  /** Returns the lines that describe a test's failures; none if it passes. */
  static List<String> failuresOf(RuleTest test, Catalog catalog) {
    TestRun run = new TestRun(test, catalog);
    try {
      run.play();
      run.compare();
    } catch (Mistake tooMuch) {
      run.report.add(requireNonNull(tooMuch.getMessage()));
    }
    if (run.failures > MAX_FAILURES) {
      run.report.add("and " + (run.failures - MAX_FAILURES) + " more failures");
    }
    return run.report;
  }

  private void play() {
    simulation.at(clock.start().toEpochMilli(), Evaluator::definitions);
    for (Step step : test.steps()) {
      for (Step.Complaint complaint : simulation.at(step.time(), step.effect()::apply)) {
        fail(
            step.place(),
            "at " + clock.show(step.time()) + ", " + complaint.text(),
            () -> complaint.about().map(about -> reasons(about, step.time())).orElse(List.of()));
      }
    }
    // Times count to the second, so the timers of the whole last second run.
    simulation.at(Sent.wholeSecond(test.end()) + 1_000, Evaluator::definitions);
  }

  private void record(Changes changes) {
    explanations.addAll(changes.explanations());
    changes.notifications().forEach(notification -> sent.add(Sent.of(notification, deployed)));
    if (sent.size() > MAX_MESSAGES) {
      throw new Mistake(test.place(), "the test causes more than " + MAX_MESSAGES + " messages");
    }
  }

  private void compare() {
    Pairing pairing = new Pairing(test, sent);
    List<Sent> unexpected = new ArrayList<>(pairing.unexpected());
    for (Expectation expected : pairing.unmet()) {
      Optional<Sent> nearest =
          unexpected.stream()
              .filter(expected::resembles)
              .min(Comparator.comparingInt(message -> expected.differences(message, clock).size()));
      nearest.ifPresent(unexpected::remove);
      nearest.ifPresentOrElse(message -> differs(expected, message), () -> missing(expected));
    }
    for (Sent message : unexpected) {
      fail(
          test.place(),
          "not expected: " + message.headline(clock),
          () -> explained(message.content(), message, message.time()));
    }
    for (Sent message : sent) {
      message
          .defect()
          .ifPresent(
              defect ->
                  fail(
                      test.place(),
                      "cannot be delivered: " + message.headline(clock),
                      () -> List.of(defect)));
    }
  }

  private void differs(Expectation expected, Sent message) {
    List<String> differences = expected.differences(message, clock);
    fail(
        expected.place(),
        "differs: " + message.headline(clock),
        () ->
            explained(
                differences.isEmpty()
                    ? List.of("it was sent before the message listed above it")
                    : differences,
                message,
                Math.max(message.time(), expected.time().orElse(Long.MIN_VALUE))));
  }

  private void missing(Expectation expected) {
    fail(
        expected.place(),
        "not sent: " + expected.headline(clock),
        () -> reasons(expected.alerts(), expected.time().orElse(test.end())));
  }

  private List<String> explained(List<String> lines, Sent message, long time) {
    return Stream.concat(lines.stream(), reasons(Selection.of(message.alert()), time).stream())
        .toList();
  }

  /** Returns the evaluator's last words on some alerts and their modules, up to a time. */
  private List<String> reasons(Selection about, long time) {
    List<Explanation> said =
        explanations.stream()
            .filter(
                explanation ->
                    Sent.wholeSecond(explanation.time()) <= time
                        && concerns(about, explanation.alert()))
            .toList();
    if (said.isEmpty()) {
      return List.of("why: no status had changed and no condition had matched for " + about);
    }
    return said.stream()
        .skip(Math.max(0, said.size() - MAX_REASONS))
        .map(
            explanation ->
                "why: at "
                    + clock.show(explanation.time())
                    + ", "
                    + subject(explanation.alert())
                    + ": "
                    + explanation.sentence())
        .toList();
  }

  private static boolean concerns(Selection about, AlertKey key) {
    return (about.agent().matches(key.agent()) || key.agent().equals(StandaloneAlert.AGENT))
        && about.module().matches(key.module())
        && (key.template().isEmpty() || about.template().matches(key.template()));
  }

  private static String subject(AlertKey key) {
    return key.template().isEmpty() ? key.agent() + "/" + key.module() : key.toString();
  }

  private void fail(Place place, String headline, Supplier<List<String>> details) {
    if (++failures <= MAX_FAILURES) {
      report.add(place + ": " + Escapes.line(headline));
      details.get().forEach(line -> report.add("    " + Escapes.line(line)));
    }
  }
}
