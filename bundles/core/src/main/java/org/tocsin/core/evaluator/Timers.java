package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The evaluator's clock, in epoch milliseconds, and what is to happen when. */
final class Timers {
  static final long NEVER = Long.MAX_VALUE;

  /** The modules of one batch share their deadlines, so most timers join the same alarm. */
  private final NavigableMap<Long, Alarm> queue = new TreeMap<>();

  private @Nullable Alarm lastJoined;
  private long now;

  Timers(long now) {
    this.now = now;
  }

  long now() {
    return now;
  }

  /** Returns the time of the first alarm, which may turn out to have nothing to do. */
  long next() {
    return queue.isEmpty() ? NEVER : queue.firstKey();
  }

  /**
   * Runs what is due before a time, each task at its own time, and then sets the clock. What is due
   * at that very time waits, so that a sample arriving just then comes first.
   *
   * @param settle runs after all the tasks of one instant
   */
  void advance(long time, Runnable settle) {
    while (next() < time) {
      now = next();
      while (next() == now) {
        lastJoined = null;
        requireNonNull(queue.pollFirstEntry()).getValue().ring();
      }
      settle.run();
    }
    now = time;
  }

  private Alarm alarmAt(long at) {
    if (lastJoined == null || lastJoined.at() != at) {
      lastJoined = queue.computeIfAbsent(at, key -> new Alarm(at, new ArrayList<>(1)));
    }
    return lastJoined;
  }

  /**
   * A task that runs no later than it was asked to. It may run earlier, for an earlier request, so
   * it checks for itself whether its time has come. Moving a deadline on therefore costs nothing.
   */
  final class Timer {
    private final Runnable task;
    private long due = NEVER;

    Timer(Runnable task) {
      this.task = task;
    }

    void wakeBy(long time) {
      long at = Math.max(time, now);
      if (at < due) {
        due = at;
        alarmAt(at).timers().add(this);
      }
    }
  }

  private record Alarm(long at, List<Timer> timers) {
    void ring() {
      for (Timer timer : timers) {
        if (timer.due == at) {
          timer.due = NEVER;
          timer.task.run();
        }
      }
    }
  }
}
