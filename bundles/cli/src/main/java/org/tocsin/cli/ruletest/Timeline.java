package org.tocsin.cli.ruletest;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;
import org.tocsin.core.evaluator.Evaluator;

/**
 * Reads the items of a timeline. Each starts at its {@code at}, or else where the last one ended.
 */
final class Timeline {
  static final int MAX_INPUTS = 1_000_000;

  private static final String KINDS =
      "samples wait event log trap acknowledge unacknowledge validate force set status state";

  private final TestClock clock;
  private final Duration usualStep;
  private final List<Step> steps = new ArrayList<>();
  private long cursor;
  private long end;
  private long inputs;

  Timeline(TestClock clock, Duration usualStep) {
    this.clock = clock;
    this.usualStep = usualStep;
    cursor = clock.start().toEpochMilli();
    end = cursor;
  }

  /** Returns the steps by time, and those of one moment in the order of writing. */
  List<Step> steps() {
    return steps.stream().sorted(Comparator.comparingLong(Step::time)).toList();
  }

  /** Returns the time of the last step, or the end of the last silence. */
  long end() {
    return end;
  }

  void add(Setting item) {
    Section section =
        new Setting("a step", item.node()).section("at every times allow_rejected " + KINDS);
    List<Setting> kinds =
        Arrays.stream(KINDS.split(" ")).flatMap(key -> section.get(key).stream()).toList();
    if (kinds.size() != 1) {
      throw section.mistake("takes exactly one of " + KINDS.replace(" ", ", "));
    }
    Setting what = kinds.get(0);
    section.excludes("samples", "times");
    section.excludes("wait", "times", "every");
    cursor = section.get("at").map(clock::read).orElse(cursor);
    long every = section.get("every").map(Setting::positiveDuration).orElse(usualStep).toMillis();
    switch (what.key()) {
      case "samples" -> addSamples(what, every, section.flag("allow_rejected"));
      case "wait" -> {
        cursor = clock.within(what, cursor + what.duration().toMillis());
        end = Math.max(end, cursor);
      }
      default -> addRepeated(section, what, every);
    }
  }

  private void addSamples(Setting samples, long every, boolean mayReject) {
    List<List<Sample>> batches = new ArrayList<>();
    for (ModuleEntry entry : ModuleEntry.allIn(samples)) {
      List<Optional<Value>> series = Series.read(entry.value());
      count(samples, series.size());
      for (int index = 0; index < series.size(); index++) {
        if (index == batches.size()) {
          batches.add(new ArrayList<>());
        }
        List<Sample> batch = batches.get(index);
        series
            .get(index)
            .ifPresent(value -> batch.add(new Sample(entry.agent(), entry.module(), value)));
      }
    }
    batches.forEach(batch -> put(samples, evaluator -> accept(evaluator, batch, mayReject), every));
  }

  private static List<Step.Complaint> accept(
      Evaluator evaluator, List<Sample> batch, boolean mayReject) {
    return evaluator.accept(batch).rejections().stream()
        .filter(rejection -> !mayReject)
        .map(
            rejection -> {
              Sample sample = batch.get(rejection.index());
              return Step.Complaint.of(
                  "a sample of "
                      + sample.agent()
                      + "/"
                      + sample.module()
                      + " was rejected: "
                      + rejection.reason()
                      + "; if that is meant, add allow_rejected: true");
            })
        .toList();
  }

  private void addRepeated(Section section, Setting what, long every) {
    if (section.has("every") && !section.has("times")) {
      throw section.mistake("every", "this needs 'times'");
    }
    int times = section.get("times").map(count -> count.integer(1, MAX_INPUTS)).orElse(1);
    count(what, times);
    for (int done = 0; done < times; done++) {
      put(what, effect(what), section.has("times") ? every : 0);
    }
  }

  private Step.Effect effect(Setting what) {
    return switch (what.key()) {
      case "event" -> report(Reports.event(what));
      case "log" -> report(Reports.log(what));
      case "trap" -> report(Reports.trap(what));
      case "acknowledge" -> Interventions.acknowledge(what, Instant.ofEpochMilli(cursor));
      case "unacknowledge" -> Interventions.unacknowledge(what);
      case "validate" -> Interventions.validate(what);
      case "force" -> Interventions.force(what);
      case "set" -> Interventions.set(what);
      case "status" -> Inspections.status(what);
      default -> Inspections.state(what);
    };
  }

  private static Step.Effect report(Occurrence occurrence) {
    return evaluator -> {
      evaluator.report(List.of(occurrence));
      return List.of();
    };
  }

  private void put(Setting what, Step.Effect effect, long length) {
    steps.add(new Step(clock.within(what, cursor), what.node().place(), effect));
    end = Math.max(end, cursor);
    cursor += length;
  }

  private void count(Setting what, int more) {
    inputs += more;
    if (inputs > MAX_INPUTS) {
      throw what.mistake("a test has at most " + MAX_INPUTS + " samples and other steps");
    }
  }
}
