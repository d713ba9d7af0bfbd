package org.tocsin.core.state;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an alert remembers.
 *
 * @param runs when each action that has a threshold last ran
 * @param deferred whether an evaluation was held back that no sample may come to repeat
 */
public record AlertState(
    Counters counters, @Nullable OpenProblem open, List<Run> runs, boolean deferred) {
  public static final AlertState FRESH = new AlertState(Counters.ZERO, null, List.of(), false);

  public AlertState {
    runs = List.copyOf(runs);
  }

  /** Tells whether a sample that does not match would change nothing. */
  public boolean isIdle() {
    return open == null && !deferred && counters.isZero();
  }

  public AlertState counting(Counters next) {
    return new AlertState(next.isZero() ? Counters.ZERO : next, open, runs, deferred);
  }

  public AlertState with(@Nullable OpenProblem next) {
    return new AlertState(counters, next, runs, deferred);
  }

  public AlertState deferring(boolean held) {
    return new AlertState(counters, open, runs, held);
  }

  public AlertState ran(String action, long time) {
    Stream<Run> others = runs.stream().filter(run -> !run.action().equals(action));
    return new AlertState(
        counters, open, Stream.concat(others, Stream.of(new Run(action, time))).toList(), deferred);
  }

  public OptionalLong lastRun(String action) {
    return runs.stream().filter(run -> run.action().equals(action)).mapToLong(Run::time).findAny();
  }

  /** When an action ran. */
  public record Run(String action, long time) {}
}
