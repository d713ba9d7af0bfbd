package org.tocsin.core.equation;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.tocsin.core.text.Durations;

/** Every instant of those runs of another set that are long enough. */
final class LastingSet extends InstantSet {
  private static final long NO_RUN = Long.MAX_VALUE;

  private final Condition.Lasting condition;
  private final InstantSet operand;
  private final long length;
  private final long longestStep;

  /** For each instant, the time at which its run began. That time also identifies the run. */
  private long[] since = new long[Timeline.MIN_CAPACITY];

  private int firstOpen;

  LastingSet(Condition.Lasting condition, InstantSet operand, long longestStep) {
    this.condition = condition;
    this.operand = operand;
    this.longestStep = longestStep;
    length = condition.length().toMillis();
  }

  @Override
  int update(Timeline timeline, Readings readings) {
    int from = operand.update(timeline, readings);
    for (int instant = from; instant < timeline.size(); instant++) {
      since[instant] = runStart(timeline, instant);
    }
    // Backwards, since the last instant of a run decides for all of it. Before `from` only one run
    // can have changed, and it did so as a whole.
    boolean longEnough = false;
    for (int instant = timeline.newest(); instant >= 0; instant--) {
      if (instant == timeline.newest() || since[instant] != since[instant + 1]) {
        longEnough = isLongEnough(timeline, instant);
      }
      if (instant < from && contains(instant) == longEnough) {
        return instant + 1;
      }
      mark(instant, longEnough, operand.isValued(instant));
    }
    return 0;
  }

  @Override
  int firstOpen(Timeline timeline) {
    int open = operand.firstOpen(timeline);
    int settled = open - 1;
    if (settled < 0 || since[settled] == NO_RUN || isLongEnough(timeline, settled)) {
      firstOpen = open;
    } else {
      while (timeline.time(firstOpen) < since[settled]) {
        firstOpen++;
      }
    }
    return firstOpen;
  }

  @Override
  void shift(int dropped, int capacity) {
    super.shift(dropped, capacity);
    operand.shift(dropped, capacity);
    since = Arrays.copyOfRange(since, dropped, dropped + capacity);
    firstOpen -= dropped;
  }

  @Override
  void explain(Timeline timeline, List<String> phrases) {
    int now = timeline.newest();
    String run = "";
    if (since[now] != NO_RUN) {
      run =
          "for "
              + Durations.format(Duration.ofMillis(timeline.time(now) - since[now]))
              + (contains(now) ? "" : " so far");
    }
    if (operand instanceof TermSet term) {
      phrases.add(phrase(condition, now, term.values(), run));
    } else {
      operand.explain(timeline, phrases);
      phrases.add(phrase(condition, now, run));
    }
  }

  private long runStart(Timeline timeline, int instant) {
    if (!operand.contains(instant)) {
      return NO_RUN;
    }
    boolean continues =
        instant > 0
            && since[instant - 1] != NO_RUN
            && timeline.time(instant) - timeline.time(instant - 1) <= longestStep;
    return continues ? since[instant - 1] : timeline.time(instant);
  }

  private boolean isLongEnough(Timeline timeline, int last) {
    return since[last] != NO_RUN && timeline.time(last) - since[last] >= length;
  }
}
