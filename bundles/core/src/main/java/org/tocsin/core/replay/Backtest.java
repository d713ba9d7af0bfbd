package org.tocsin.core.replay;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.view.Selection;

/** Runs the live definitions, and perhaps a draft beside them, over what is stored. */
public final class Backtest {
  /** How far back a period reaches unless it is given a start. */
  public static final Duration DEFAULT_SPAN = Duration.ofDays(30);

  private final Plan plan;
  private final Snapshot stored;
  private final Past past;
  private final Watcher watcher;
  private final List<Definitions> sides;
  private final Map<Integer, StoredModule> fed;
  private final boolean withEvents;
  private final Comparison comparison = new Comparison();
  private Plot.Span period = new Plot.Span(0, 0);
  private long reached;

  private Backtest(Plan plan, Snapshot stored, Past past, Watcher watcher) {
    this.plan = plan;
    this.stored = stored;
    this.past = past;
    this.watcher = watcher;
    sides = Stream.concat(Stream.of(plan.live()), Stream.ofNullable(plan.draft())).toList();
    fed = Dependencies.of(plan.selection(), stored, sides);
    withEvents =
        sides.stream().anyMatch(side -> !Dependencies.correlating(side, Item.Kind.EVENT).isEmpty());
  }

  /**
   * Runs one on the caller's thread. It returns nothing if nothing is stored for the period.
   *
   * @throws CancellationException if the watcher has had enough
   */
  public static Optional<Study> run(Plan plan, Snapshot stored, Past past, Watcher watcher) {
    return new Backtest(plan, stored, past, watcher).run();
  }

  private Optional<Study> run() {
    OptionalLong end = plan.to() == null ? newest() : OptionalLong.of(plan.to().toEpochMilli());
    if (end.isEmpty()) {
      return Optional.empty();
    }
    long to = end.getAsLong();
    long from = plan.from() == null ? to - DEFAULT_SPAN.toMillis() : plan.from().toEpochMilli();
    Feed feed = new Feed(past, fed.keySet(), withEvents, new Plot.Span(from, to));
    if (feed.nextTime() == Feed.END) {
      return Optional.empty();
    }
    period = new Plot.Span(feed.nextTime(), to);
    reached = period.start();
    Trial live = new Trial(plan.live(), plan.draft() == null ? spell -> {} : comparison::ofLive);
    Trial draft = plan.draft() == null ? null : new Trial(plan.draft(), comparison::ofDraft);
    play(feed, draft == null ? List.of(live) : List.of(live, draft));
    Assessment assessment = new Assessment(live.recorder, draft == null ? null : draft.recorder);
    trace(assessment.traceTheRest());
    return Optional.of(
        assessment.study(draft == null ? null : comparison.finish(to), notes(live, draft)));
  }

  /** Returns the time of the newest value of the chosen modules, or of what they depend on. */
  private OptionalLong newest() {
    List<StoredModule> chosen = chosen().toList();
    LongStream ofValues =
        (chosen.isEmpty() ? fed.values() : chosen)
            .stream()
                .flatMap(module -> Stream.ofNullable(stored.readings().get(module.id())))
                .mapToLong(reading -> Math.max(reading.time(), reading.newest()))
                .filter(time -> time != Reading.NEVER);
    boolean reportsCorrelations = withEvents && plan.selection().module().matches("");
    return LongStream.concat(
            ofValues, reportsCorrelations ? past.lastEvent().stream() : LongStream.empty())
        .max();
  }

  private Stream<StoredModule> chosen() {
    return fed.values().stream().filter(module -> Subject.of(module).isIn(plan.selection()));
  }

  private void play(Feed feed, List<Trial> trials) {
    for (long next = feed.nextTime(); next != Feed.END; next = feed.nextTime()) {
      long time = next;
      List<Sample> samples = feed.takeValues(time).stream().map(this::sample).toList();
      if (samples.isEmpty()) {
        LoggedEvent event = feed.takeEvent();
        trials.forEach(trial -> trial.log(time, event));
      } else {
        trials.forEach(trial -> trial.accept(time, samples));
      }
      comparison.settle(time);
    }
    trials.forEach(trial -> trial.accept(period.end(), List.of()));
  }

  private Sample sample(Entry entry) {
    StoredModule module = requireNonNull(fed.get(entry.module()));
    return new Sample(
        module.agent(), module.name(), entry.value(), Instant.ofEpochMilli(entry.time()));
  }

  /** Reads again the series that turned out to be worth drawing, and were not kept. */
  private void trace(Map<Subject, Trace> traces) {
    Map<Integer, Trace> byId = new HashMap<>();
    fed.forEach(
        (id, module) ->
            Optional.ofNullable(traces.get(Subject.of(module)))
                .ifPresent(trace -> byId.put(id, trace)));
    Feed feed = new Feed(past, byId.keySet(), false, period);
    for (long time = feed.nextTime(); time != Feed.END; time = feed.nextTime()) {
      for (Entry entry : feed.takeValues(time)) {
        requireNonNull(byId.get(entry.module())).add(time, entry.value());
      }
      reach(time);
    }
  }

  private List<String> notes(Trial live, @Nullable Trial draft) {
    Notes notes = new Notes();
    notes.onRules(sides);
    notes.onSilence(chosen().map(Subject::of).filter(subject -> !live.hasEvaluated(subject)));
    notes.onRefusals("the live definitions", live.refused, live.firstRefusal);
    if (draft != null) {
      notes.onRefusals("the draft", draft.refused, draft.firstRefusal);
      notes.onConversions(
          fed.values().stream()
              .map(Subject::of)
              .filter(subject -> !live.scaling(subject).equals(draft.scaling(subject))));
    }
    return notes.toList();
  }

  private void reach(long time) {
    reached = Math.max(reached, time);
    double share = (double) (reached - period.start()) / Math.max(1, period.end() - period.start());
    if (!watcher.goesOn(share)) {
      throw new CancellationException("the backtest was cancelled");
    }
  }

  /**
   * What to run.
   *
   * @param draft null for none
   * @param selection the agents and modules to report on
   * @param from null for {@link #DEFAULT_SPAN} before the end
   * @param to null for the time of the newest value of the selection
   * @param draws whether the study is to have plots
   */
  public record Plan(
      Definitions live,
      @Nullable Definitions draft,
      Selection selection,
      @Nullable Instant from,
      @Nullable Instant to,
      boolean draws) {}

  /** Whoever waits for the result. */
  public interface Watcher {
    /** Is told after each step how much is done, from 0 to 1, and says whether to go on. */
    boolean goesOn(double share);
  }

  /** One set of definitions on its way through the period. */
  private final class Trial {
    final Recorder recorder;
    long refused;
    String firstRefusal = "";

    private final Unconverted unconverted;

    Trial(Definitions definitions, Consumer<Spell> spells) {
      unconverted = new Unconverted(definitions, stored, fed.values());
      recorder =
          new Recorder(
              unconverted.definitions,
              unconverted.start,
              new Recorder.Options(plan.selection(), plan.draws(), spells),
              changes -> stepped());
    }

    void accept(long time, List<Sample> samples) {
      for (Receipt.Rejection rejection : recorder.simulation().accept(time, samples).rejections()) {
        Sample sample = samples.get(rejection.index());
        Subject subject = new Subject(sample.agent(), sample.module());
        if (subject.isIn(plan.selection()) && refused++ == 0) {
          firstRefusal = subject + ": " + rejection.reason();
        }
      }
    }

    void log(long time, LoggedEvent event) {
      recorder
          .simulation()
          .at(
              time,
              evaluator -> {
                evaluator.log(event);
                return event;
              });
    }

    boolean hasEvaluated(Subject subject) {
      Track track = recorder.tracks().get(subject);
      return track != null && track.values > 0;
    }

    /** Returns how a module's samples would have been turned into values, if at all. */
    Optional<Map.Entry<ModuleType, Double>> scaling(Subject subject) {
      return recorder
          .simulation()
          .views()
          .locate(subject.agent(), subject.module())
          .flatMap(located -> unconverted.removedFrom(located.definition()))
          .map(conversion -> Map.entry(conversion.type(), conversion.multiplier()));
    }

    private void stepped() {
      reach(recorder.simulation().clock());
    }
  }
}
