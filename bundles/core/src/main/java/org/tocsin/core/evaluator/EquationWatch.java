package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.equation.Equation;
import org.tocsin.core.equation.EquationRun;
import org.tocsin.core.equation.Variable;
import org.tocsin.core.message.Macro;
import org.tocsin.core.state.Point;

/** The trigger of an equation on one agent: its run, and the modules that feed it. */
final class EquationWatch implements Trigger.Refillable {
  private final LiveAlert alert;
  private final Equation equation;
  private final Consumer<EquationWatch> sampled;

  private List<Feed> feeds = List.of();
  private List<Duration> intervals = List.of();
  private ZoneId zone = ZoneOffset.UTC;
  private @Nullable EquationRun run;
  private @Nullable Feed lastFed;

  /** Creates a trigger that tells {@code sampled} whenever it has something to evaluate. */
  EquationWatch(LiveAlert alert, Equation equation, Consumer<EquationWatch> sampled) {
    this.alert = alert;
    this.equation = equation;
    this.sampled = sampled;
  }

  static boolean isNamed(LiveModule module, Variable variable) {
    return variable.name().equals(variable.exact() ? module.name : Variable.nameOf(module.name));
  }

  /**
   * Takes a module, or null, for each variable. Returns whether the run had to start again, and so
   * needs history.
   */
  boolean connect(List<@Nullable LiveModule> modules, ZoneId definedZone) {
    List<Duration> needed =
        modules.stream()
            .map(module -> Duration.ofMillis(requireNonNullElse(module, alert.module).interval()))
            .toList();
    boolean restart = run == null || !needed.equals(intervals) || !definedZone.equals(zone);
    List<Feed> next = new ArrayList<>();
    for (int variable = 0; variable < modules.size(); variable++) {
      LiveModule module = modules.get(variable);
      Feed old = variable < feeds.size() ? feeds.get(variable) : null;
      boolean same = old != null && Objects.equals(old.module, module);
      restart |=
          !same
              && ((old != null && old.module != null) || (module != null && module.hasReported()));
      next.add(same ? old : new Feed(variable, module).attach());
    }
    feeds = next;
    intervals = needed;
    zone = definedZone;
    run = restart ? equation.start(zone, intervals) : run;
    return restart;
  }

  /** Tells whether a new module has the name of a variable that has none yet. */
  boolean wants(LiveModule module) {
    return feeds.stream()
        .anyMatch(
            feed ->
                feed.module == null && isNamed(module, equation.variables().get(feed.variable)));
  }

  /** Returns what there is to decide, or null. */
  @Nullable Finding evaluate() {
    EquationRun current = requireNonNull(run);
    boolean matched = current.evaluate();
    if (!matched && alert.isAtRest()) {
      return null;
    }
    Observation seen =
        new Observation(
            requireNonNull(lastFed).time,
            null,
            null,
            alert.module.status(),
            alert.module.state.since());
    return new Finding(
        alert,
        seen,
        matched ? Finding.Result.MATCH : Finding.Result.NO_MATCH,
        current.explain(),
        cause());
  }

  /** The module macros are those of its first variable on the alert's own agent. */
  @Override
  public Cause cause() {
    LiveModule first =
        sources().stream()
            .filter(module -> module.agent.equals(alert.module.agent))
            .findFirst()
            .orElse(alert.module);
    Value value = first.reading.value();
    return new Cause(first, value == null ? List.of(new Macro("_data_", "N/A")) : List.of());
  }

  @Override
  public @Nullable String fault() {
    List<String> missing =
        feeds.stream()
            .filter(feed -> feed.module == null)
            .map(feed -> equation.variables().get(feed.variable).toString())
            .toList();
    return missing.isEmpty()
        ? null
        : "no module matches the variable"
            + (missing.size() > 1 ? "s " : " ")
            + String.join(", ", missing);
  }

  @Override
  public @Nullable String terms() {
    return run == null || sources().stream().noneMatch(LiveModule::hasReported)
        ? null
        : run.explain();
  }

  @Override
  public List<LiveModule> sources() {
    return feeds.stream().flatMap(feed -> Stream.ofNullable(feed.module)).toList();
  }

  @Override
  public long lookBack() {
    return equation.lookBack(Collections.max(intervals)).toMillis();
  }

  @Override
  public void refill(Map<Integer, List<Point>> history) {
    record Past(int variable, Point point) {}
    List<Past> merged = new ArrayList<>();
    for (Feed feed : feeds) {
      if (feed.module != null) {
        history
            .getOrDefault(feed.module.id, List.of())
            .forEach(point -> merged.add(new Past(feed.variable, point)));
      }
    }
    merged.sort(Comparator.comparingLong(past -> past.point().time()));
    EquationRun fresh = equation.start(zone, intervals);
    for (int i = 0; i < merged.size(); i++) {
      Point point = merged.get(i).point();
      fresh.sample(merged.get(i).variable(), point.time(), point.value());
      feeds.get(merged.get(i).variable()).time = point.time();
      if (i + 1 == merged.size() || merged.get(i + 1).point().time() != point.time()) {
        fresh.evaluate();
      }
    }
    run = fresh;
  }

  /** The way from a module to one variable. */
  final class Feed {
    private final int variable;
    private final @Nullable LiveModule module;
    private long time = Long.MIN_VALUE;

    private Feed(int variable, @Nullable LiveModule module) {
      this.variable = variable;
      this.module = module;
    }

    /** Passes on a value, unless the equation has moved on without this feed. */
    void accept(long sampleTime, Value value) {
      if (isLive()) {
        // A sample dated by the server can be older than one from a clock that runs ahead.
        time = Math.max(time, sampleTime);
        requireNonNull(run).sample(variable, time, value);
        lastFed = this;
        sampled.accept(EquationWatch.this);
      }
    }

    private boolean isLive() {
      return !alert.removed
          && EquationWatch.this.equals(alert.trigger)
          && (variable >= feeds.size() || feeds.get(variable).equals(this));
    }

    private Feed attach() {
      if (module != null) {
        module.feeds =
            Stream.concat(module.feeds.stream().filter(Feed::isLive), Stream.of(this)).toList();
      }
      return this;
    }
  }
}
