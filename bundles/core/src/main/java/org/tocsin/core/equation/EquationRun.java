package org.tocsin.core.equation;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tocsin.api.Value;

/**
 * The state of one equation on one agent. It keeps only the instants that a later sample can still
 * change, and the points of its windows. Not thread-safe.
 */
public final class EquationRun {
  private final Readings readings;
  private final InstantSet set;
  private final Timeline timeline = new Timeline();

  /**
   * The set as it was before the newest instant, which every evaluation of that is held against.
   */
  private boolean[] before = new boolean[Timeline.MIN_CAPACITY];

  private int firstChanged;
  private boolean unevaluated;
  private boolean grew;

  EquationRun(Condition condition, Readings readings, ZoneId zone) {
    this.readings = readings;
    set = InstantSet.of(condition, readings.longestStep(), zone);
  }

  /**
   * Takes an accepted sample. Times must not decrease for one variable. A sample dated at or before
   * the newest instant updates its variable for that instant.
   *
   * @param variable an index into {@link Equation#variables}
   */
  public void sample(int variable, long timeMillis, Value value) {
    if (unevaluated && timeMillis > readings.instant()) {
      update();
    }
    readings.sample(variable, timeMillis, value);
    unevaluated = true;
  }

  /**
   * Tells whether the equation is true now: whether its set holds an instant that it did not hold
   * before the newest instant. Call it after all the samples that arrived together with one
   * timestamp. While refilling from history the call may be left out.
   */
  public boolean evaluate() {
    if (unevaluated) {
      update();
    }
    return grew;
  }

  /** Describes the last evaluation in one line, term by term. */
  public String explain() {
    if (timeline.size() == 0) {
      return "no sample yet";
    }
    List<String> phrases = new ArrayList<>();
    set.explain(timeline, phrases);
    if (grew && !set.contains(timeline.newest())) {
      phrases.add("true of earlier samples, now that a duration is decided");
    }
    return String.join("; ", phrases).replaceAll("\\p{Cc}", " ");
  }

  /** Returns how many instants the run remembers. */
  int instantsKept() {
    return timeline.size();
  }

  private void update() {
    unevaluated = false;
    if (timeline.size() == 0) {
      timeline.add(readings.instant());
    } else if (readings.instant() > timeline.time(timeline.newest())) {
      openInstant();
    }
    firstChanged = Math.min(firstChanged, set.update(timeline, readings));
    grew = false;
    for (int instant = timeline.newest(); instant >= firstChanged && !grew; instant--) {
      grew = set.contains(instant) && !before[instant];
    }
  }

  private void openInstant() {
    for (int instant = firstChanged; instant < timeline.size(); instant++) {
      before[instant] = set.contains(instant);
    }
    // One settled instant stays, to tell whether the next continues a run.
    int dropped = Math.max(0, set.firstOpen(timeline) - 1);
    int kept = timeline.size() - dropped;
    if (timeline.isFull() || dropped > kept) {
      int capacity = Math.max(Timeline.MIN_CAPACITY, 2 * kept);
      timeline.shift(dropped, capacity);
      set.shift(dropped, capacity);
      before = Arrays.copyOfRange(before, dropped, dropped + capacity);
    }
    timeline.add(readings.instant());
    firstChanged = timeline.newest();
  }
}
