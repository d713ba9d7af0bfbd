package org.tocsin.core.equation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;

/** What the quantities of one run know at its newest instant: last samples, and windows. */
final class Readings {
  private final Latest[] variables;
  private final @Nullable Window[] windows;
  private long instant = Long.MIN_VALUE;

  Readings(List<Duration> intervals, int windowCount) {
    variables = intervals.stream().map(Latest::new).toArray(Latest[]::new);
    windows = new Window[windowCount];
  }

  /** Takes a sample. One that is not newer than the newest instant counts for that instant. */
  void sample(int variable, long timeMillis, Value value) {
    Latest latest = variables[variable];
    instant = Math.max(instant, timeMillis);
    latest.value = value;
    latest.time = timeMillis;
    latest.countedAt = instant;
  }

  long instant() {
    return instant;
  }

  /** Returns the longest step between two instants of a run, in milliseconds. */
  long longestStep() {
    return Arrays.stream(variables).mapToLong(latest -> latest.lifetime).max().orElse(0);
  }

  /** Returns a variable's value, or null if it has none or only a stale one. */
  @Nullable Value value(int variable) {
    Latest latest = variables[variable];
    return instant - latest.time <= latest.lifetime ? latest.value : null;
  }

  boolean isSampled(int variable) {
    return variables[variable].countedAt == instant;
  }

  /** Returns a window, making it on first use. */
  Window window(int index, Duration length, Window.Use use) {
    Window window = windows[index];
    if (window == null) {
      window = new Window(length.toMillis(), use);
      windows[index] = window;
    }
    return window;
  }

  private static final class Latest {
    private final long lifetime;
    private @Nullable Value value;
    private long time;
    private long countedAt = Long.MIN_VALUE;

    Latest(Duration interval) {
      lifetime = interval.multipliedBy(2).toMillis();
    }
  }
}
