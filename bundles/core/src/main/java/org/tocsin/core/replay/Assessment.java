package org.tocsin.core.replay;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Detail;

/** Puts what one or two finished recordings hold side by side. */
final class Assessment {
  private final Recorder live;
  private final @Nullable Recorder draft;
  private final Summary.Side liveSide;
  private final Summary.@Nullable Side draftSide;
  private final List<Subject> ranking;

  Assessment(Recorder live, @Nullable Recorder draft) {
    this.live = live;
    this.draft = draft;
    liveSide = live.conclude();
    draftSide = draft == null ? null : draft.conclude();
    ranking =
        recorders()
            .flatMap(recorder -> recorder.tracks().entrySet().stream())
            .filter(entry -> entry.getValue().values + entry.getValue().noise.incidents() > 0)
            .map(Map.Entry::getKey)
            .distinct()
            .map(
                subject ->
                    new Rank(
                        subject, most(subject, Noise::messages), most(subject, Noise::incidents)))
            .sorted(Rank.NOISIEST_FIRST)
            .map(Rank::subject)
            .toList();
  }

  /** Gives a new trace to each module that will be plotted and has none, and returns those. */
  Map<Subject, Trace> traceTheRest() {
    Map<Subject, Trace> added = new HashMap<>();
    for (Subject subject : plotted()) {
      Track track = live.tracks().get(subject);
      if (track != null && track.trace == null) {
        track.trace = new Trace();
        added.put(subject, track.trace);
      }
    }
    return added;
  }

  Study study(@Nullable Difference difference, List<String> notes) {
    Collection<Track> tracks = live.tracks().values();
    Summary summary =
        new Summary(
            Instant.ofEpochMilli(live.period().start()),
            Instant.ofEpochMilli(live.period().end()),
            tracks.stream().mapToLong(track -> track.values).sum(),
            tracks.stream().filter(track -> track.values > 0).count(),
            liveSide,
            draftSide,
            difference,
            ranking.stream()
                .limit(Summary.MAX_NOISIEST)
                .filter(subject -> most(subject, Noise::incidents) > 0)
                .map(this::noisy)
                .toList(),
            notes);
    List<Plot> plots = plotted().stream().map(this::plot).toList();
    return new Study(
        summary, live.definitions().settings().zone(), plots, ranking.size() - plots.size());
  }

  private List<Subject> plotted() {
    return ranking.stream().limit(live.draws() ? Study.MAX_PLOTS : 0).toList();
  }

  private Stream<Recorder> recorders() {
    return Stream.concat(Stream.of(live), Stream.ofNullable(draft));
  }

  private long most(Subject subject, ToLongFunction<Noise> measure) {
    return recorders().map(one -> track(one, subject).noise).mapToLong(measure).max().orElse(0);
  }

  private Summary.NoisyModule noisy(Subject subject) {
    return new Summary.NoisyModule(
        subject.agent(),
        subject.module().isEmpty() ? null : subject.module(),
        track(live, subject).noise,
        draft == null ? null : track(draft, subject).noise);
  }

  private Plot plot(Subject subject) {
    return new Plot(
        subject.agent(),
        subject.module(),
        recorders()
            .flatMap(
                one -> one.simulation().views().locate(subject.agent(), subject.module()).stream())
            .map(located -> located.definition().details().get(Detail.UNIT))
            .findFirst()
            .orElse(""),
        recorders()
            .flatMap(one -> Stream.ofNullable(track(one, subject).trace))
            .map(Trace::points)
            .findFirst()
            .orElse(List.of()),
        layer(live, subject),
        draft == null ? null : layer(draft, subject));
  }

  private static Plot.Layer layer(Recorder recorder, Subject subject) {
    Track track = track(recorder, subject);
    return new Plot.Layer(
        track.noise,
        Limits.of(subject, recorder.simulation().views(), recorder.definitions()),
        track.incidents.toList(),
        track.firings.toList(),
        track.recoveries.toList());
  }

  private static Track track(Recorder recorder, Subject subject) {
    return Optional.ofNullable(recorder.tracks().get(subject)).orElseGet(Track::new);
  }

  private record Rank(Subject subject, long messages, long incidents) {
    static final Comparator<Rank> NOISIEST_FIRST =
        Comparator.comparingLong(Rank::messages)
            .thenComparingLong(Rank::incidents)
            .reversed()
            .thenComparing(Rank::subject, Subject.BY_NAME);
  }
}
