package org.tocsin.core.evaluator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.state.Point;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** The recent values of one module, for an aggregate condition, at a constant cost per sample. */
final class Window implements Trigger.Refillable {
  private final LiveModule module;
  private final Condition.Aggregate condition;
  private final Deque<Point> points = new ArrayDeque<>();

  /** The values that are, or may become, the minimum or maximum; the present one first. */
  private final Deque<Point> extremes = new ArrayDeque<>();

  /** Exact, since a running sum of doubles would drift. */
  private BigDecimal sum = BigDecimal.ZERO;

  Window(LiveModule module, Condition.Aggregate condition) {
    this.module = module;
    this.condition = condition;
  }

  @Override
  public List<LiveModule> sources() {
    return List.of(module);
  }

  @Override
  public void refill(Map<Integer, List<Point>> history) {
    points.clear();
    extremes.clear();
    sum = BigDecimal.ZERO;
    history.getOrDefault(module.id, List.of()).forEach(this::add);
  }

  @Override
  public long lookBack() {
    return condition.over().toMillis();
  }

  /** Takes in an observation, and tells whether the condition now holds. */
  boolean add(Observation seen) {
    Value value = seen.value();
    if (value == null) {
      return false;
    }
    add(new Point(seen.time(), value));
    OptionalDouble limit = condition.limit();
    return limit.isPresent()
        ? condition.relation().holds(statistic(), limit.getAsDouble())
        : condition.relation().holds(Numbers.leading(value), statistic());
  }

  private void add(Point point) {
    double number = number(point);
    double sign = condition.statistic() == Condition.Statistic.MIN ? -1 : 1;
    while (!extremes.isEmpty() && sign * number(extremes.getLast()) < sign * number) {
      extremes.removeLast();
    }
    extremes.addLast(point);
    points.addLast(point);
    sum = sum.add(BigDecimal.valueOf(number));
    while (points.getFirst().time() <= point.time() - lookBack()) {
      Point old = points.removeFirst();
      sum = sum.subtract(BigDecimal.valueOf(number(old)));
      if (old.equals(extremes.getFirst())) {
        extremes.removeFirst();
      }
    }
  }

  String explain(Observation seen, boolean matched) {
    String name =
        "the " + Names.of(condition.statistic()) + " over " + Durations.format(condition.over());
    String computed = name + " (" + Numbers.format(statistic()) + ")";
    String verb = condition.relation().verb(matched);
    OptionalDouble limit = condition.limit();
    return limit.isPresent()
        ? computed + verb + Numbers.format(limit.getAsDouble())
        : seen.shown() + verb + computed;
  }

  private double statistic() {
    return switch (condition.statistic()) {
      case SUM -> sum.doubleValue();
      case AVERAGE ->
          sum.divide(BigDecimal.valueOf(points.size()), MathContext.DECIMAL64).doubleValue();
      case MIN, MAX -> number(extremes.getFirst());
    };
  }

  private static double number(Point point) {
    return Numbers.leading(point.value());
  }
}
