package org.tocsin.core.equation;

import java.util.Arrays;
import java.util.Optional;

/** The functions that compare a quantity with its limits. */
enum Relation {
  SUPERIOR,
  INFERIOR,
  EQUAL,
  DIFFERENT,
  BETWEEN;

  static Optional<Relation> named(Token name) {
    return Arrays.stream(values()).filter(relation -> name.is(relation.name())).findFirst();
  }

  /** Names the limits that the function takes. */
  String limits() {
    return this == BETWEEN ? "low, high" : "limit";
  }

  /** Compares numbers. Only {@link #BETWEEN} reads the upper limit. */
  boolean holds(double value, double limit, double upperLimit) {
    return switch (this) {
      case SUPERIOR -> value > limit;
      case INFERIOR -> value < limit;
      case EQUAL -> value == limit;
      case DIFFERENT -> value != limit;
      case BETWEEN -> value >= limit && value <= upperLimit;
    };
  }
}
