package org.tocsin.core.equation;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The instants at which one condition of a run holds.
 *
 * <p>A sample changes the newest instant, and older ones only when a run crosses its duration. Each
 * set tells its parent the oldest instant that changed, and the parent revises from there. The long
 * revision at a crossing is paid for by the samples that built the run.
 */
abstract class InstantSet {
  private static final int MEMBER = 1;
  private static final int VALUED = 2;

  private byte[] marks = new byte[Timeline.MIN_CAPACITY];

  static InstantSet of(Condition condition, long longestStep, ZoneId zone) {
    if (condition instanceof Condition.Lasting lasting) {
      return new LastingSet(lasting, of(lasting.operand(), longestStep, zone), longestStep);
    }
    if (condition instanceof Condition.Not not) {
      return new LogicSet(LogicSet.Operator.NOT, List.of(of(not.operand(), longestStep, zone)));
    }
    if (condition instanceof Condition.Junction junction) {
      return new LogicSet(
          junction.all() ? LogicSet.Operator.AND : LogicSet.Operator.OR,
          junction.operands().stream().map(each -> of(each, longestStep, zone)).toList());
    }
    return new TermSet(condition, zone);
  }

  /** Evaluates the newest instant, perhaps again; returns the oldest that may have changed. */
  abstract int update(Timeline timeline, Readings readings);

  /** Returns the oldest instant that a later sample may still change. */
  abstract int firstOpen(Timeline timeline);

  /** Adds a phrase for each term, as it stood at the last update. */
  abstract void explain(Timeline timeline, List<String> phrases);

  /** Follows {@link Timeline#shift}. */
  void shift(int dropped, int capacity) {
    marks = Arrays.copyOfRange(marks, dropped, dropped + capacity);
  }

  final boolean contains(int instant) {
    return (marks[instant] & MEMBER) != 0;
  }

  /** Tells whether every function in the condition has a value at an instant. */
  final boolean isValued(int instant) {
    return (marks[instant] & VALUED) != 0;
  }

  final void mark(int instant, boolean member, boolean valued) {
    marks[instant] = (byte) ((member ? MEMBER : 0) | (valued ? VALUED : 0));
  }

  /** Words how a condition stands at an instant, with the details that are not empty. */
  final String phrase(Condition condition, int instant, String... details) {
    if (!contains(instant) && !isValued(instant)) {
      return condition + " has no value";
    }
    String known =
        Arrays.stream(details).filter(each -> !each.isEmpty()).collect(Collectors.joining(", "));
    return condition
        + (contains(instant) ? " holds" : " does not hold")
        + (known.isEmpty() ? "" : " (" + known + ")");
  }
}
