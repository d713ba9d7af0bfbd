package org.tocsin.cli.offline;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.replay.Simulation;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Moments;

/** Where a replay's clock stops: at a time, some time after the last row, or else at that row. */
record Ending(@Nullable Instant time, @Nullable Duration extra) {

  /** Reads {@code --until}, which is empty if it was not given. A small number is seconds. */
  static Optional<Ending> parse(String text, ZoneId zone) {
    if (text.isEmpty()) {
      return Optional.of(new Ending(null, null));
    }
    return Moments.parse(text, zone)
        .filter(time -> !text.matches("\\d{1,8}"))
        .map(time -> new Ending(time, null))
        .or(() -> Durations.parse(text).map(extra -> new Ending(null, extra)));
  }

  boolean admits(long arrival) {
    return time == null || arrival <= time.toEpochMilli();
  }

  /** Runs the timers from the last row on, those due at the very end included. */
  void runOut(Simulation simulation, long lastRow) {
    if (time != null) {
      simulation.at(time.toEpochMilli() + 1, Evaluator::nextTimer);
    } else if (extra != null) {
      simulation.at(lastRow + extra.toMillis() + 1, Evaluator::nextTimer);
    }
  }
}
