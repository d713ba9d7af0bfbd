package org.tocsin.core.evaluator;

import java.util.Comparator;
import java.util.PriorityQueue;

/** The evaluator's clock, in epoch milliseconds, and what is to happen when. */
final class Timers {
  static final long NEVER = Long.MAX_VALUE;

  private final PriorityQueue<Alarm> queue =
      new PriorityQueue<>(Comparator.comparingLong(Alarm::at).thenComparingLong(Alarm::order));
  private long now;
  private long alarms;

  Timers(long now) {
    this.now = now;
  }

  long now() {
    return now;
  }

  /** Returns the time of the first alarm, which may turn out to have nothing to do. */
  long next() {
    Alarm first = queue.peek();
    return first == null ? NEVER : first.at();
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
        queue.remove().ring();
      }
      settle.run();
    }
    now = time;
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
        queue.add(new Alarm(at, alarms++, this));
      }
    }
  }

  private record Alarm(long at, long order, Timer timer) {
    void ring() {
      if (timer.due == at) {
        timer.due = NEVER;
        timer.task.run();
      }
    }
  }
}
