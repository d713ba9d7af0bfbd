package org.tocsin.core.equation;

import java.time.Duration;
import java.util.List;

/**
 * How far into the past a condition reaches.
 *
 * @param revises how old an instant can be and still join or leave the set
 * @param reads how long before an instant a sample can bear on it
 * @param durations how many durations the condition has
 */
record Reach(Duration revises, Duration reads, int durations) {
  private static final Reach NONE = new Reach(Duration.ZERO, Duration.ZERO, 0);

  /** Measures a condition whose runs and values last over gaps of at most {@code step}. */
  static Reach of(Condition condition, Duration step) {
    if (condition instanceof Condition.Comparison comparison) {
      return new Reach(Duration.ZERO, reads(comparison.operands(), step), 0);
    }
    if (condition instanceof Condition.Not not) {
      return of(not.operand(), step);
    }
    if (condition instanceof Condition.Junction junction) {
      return junction.operands().stream().map(each -> of(each, step)).reduce(NONE, Reach::beside);
    }
    if (condition instanceof Condition.Lasting lasting) {
      Reach inner = of(lasting.operand(), step);
      Duration run = lasting.length().plus(step);
      return new Reach(inner.revises.plus(run), inner.reads.plus(run), inner.durations + 1);
    }
    return condition instanceof Condition.TextMatch ? new Reach(Duration.ZERO, step, 0) : NONE;
  }

  /** One duration can revise an old instant whose fate under another depends on older ones yet. */
  Duration lookBack() {
    return durations > 1 ? revises.plus(reads) : reads;
  }

  private Reach beside(Reach other) {
    return new Reach(
        longer(revises, other.revises), longer(reads, other.reads), durations + other.durations);
  }

  private static Duration reads(List<Quantity> quantities, Duration step) {
    Duration longest = Duration.ZERO;
    for (Quantity quantity : quantities) {
      Duration own = quantity instanceof Quantity.Reading ? step : reads(quantity.operands(), step);
      if (quantity instanceof Quantity.Trend trend) {
        own = own.plus(trend.span().length()).plus(step);
      }
      longest = longer(longest, own);
    }
    return longest;
  }

  private static Duration longer(Duration a, Duration b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
