package org.tocsin.core.replay;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Snapshot;

/** An evaluator that starts empty, and whose clock follows the samples. It never runs backwards. */
public final class Simulation {
  private final Definitions definitions;
  private final Snapshot start;
  private final Consumer<Changes> listener;
  private @Nullable Evaluator evaluator;
  private long clock = Long.MIN_VALUE;

  /** Creates one that passes on what each step changes. The same steps give the same ids. */
  public Simulation(Definitions definitions, Consumer<Changes> listener) {
    this(definitions, Snapshot.EMPTY, listener);
  }

  Simulation(Definitions definitions, Snapshot start, Consumer<Changes> listener) {
    this.definitions = definitions;
    this.start = start;
    this.listener = listener;
  }

  /** Evaluates samples that arrive together at a time, after the timers due before it. */
  public Receipt accept(long time, List<Sample> samples) {
    return at(time, evaluator -> evaluator.accept(samples));
  }

  /** Runs the timers due before a time, and then does something with the evaluator. */
  public <T> T at(long time, Function<Evaluator, T> step) {
    long until = Math.max(clock, time);
    if (evaluator == null) {
      evaluator = new Evaluator(definitions, start, until, "simulation");
    }
    // One timer at a time, so that a long gap does not pile up changes.
    while (evaluator.nextTimer() < until) {
      clock = evaluator.nextTimer();
      evaluator.advance(clock + 1);
      listener.accept(evaluator.drain());
    }
    clock = until;
    evaluator.advance(clock);
    T result = step.apply(evaluator);
    listener.accept(evaluator.drain());
    return result;
  }

  /** Returns the time of the changes that the listener was last given. */
  long clock() {
    return clock;
  }

  /** Looks at the evaluator as it stands, which takes a step before. */
  Views views() {
    return requireNonNull(evaluator).views();
  }
}
