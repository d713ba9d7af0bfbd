package org.tocsin.core.equation;

import java.util.List;

/** The intersection, union or complement of other sets. */
final class LogicSet extends InstantSet {
  enum Operator {
    AND,
    OR,
    NOT
  }

  private final Operator operator;
  private final InstantSet[] operands;

  LogicSet(Operator operator, List<InstantSet> operands) {
    this.operator = operator;
    this.operands = operands.toArray(InstantSet[]::new);
  }

  @Override
  int update(Timeline timeline, Readings readings) {
    int from = timeline.newest();
    for (InstantSet operand : operands) {
      from = Math.min(from, operand.update(timeline, readings));
    }
    for (int instant = from; instant < timeline.size(); instant++) {
      int holding = 0;
      boolean valued = true;
      for (InstantSet operand : operands) {
        holding += operand.contains(instant) ? 1 : 0;
        valued &= operand.isValued(instant);
      }
      boolean member =
          switch (operator) {
            case AND -> holding == operands.length;
            case OR -> holding > 0;
            case NOT -> holding == 0 && valued;
          };
      mark(instant, member, valued);
    }
    return from;
  }

  @Override
  int firstOpen(Timeline timeline) {
    int first = timeline.newest();
    for (InstantSet operand : operands) {
      first = Math.min(first, operand.firstOpen(timeline));
    }
    return first;
  }

  @Override
  void shift(int dropped, int capacity) {
    super.shift(dropped, capacity);
    for (InstantSet operand : operands) {
      operand.shift(dropped, capacity);
    }
  }

  @Override
  void explain(Timeline timeline, List<String> phrases) {
    for (InstantSet operand : operands) {
      operand.explain(timeline, phrases);
    }
  }
}
