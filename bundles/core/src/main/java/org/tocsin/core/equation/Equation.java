package org.tocsin.core.equation;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trend equation: immutable, and shared by all its runs. Two are equal if their canonical
 * spellings are, so white space, case and the unit of a duration make no difference.
 */
public final class Equation {
  private final Condition condition;
  private final List<Variable> variables;
  private final int windows;
  private final String spelling;

  Equation(Condition condition, List<Variable> variables, int windows) {
    this.condition = condition;
    this.variables = List.copyOf(variables);
    this.windows = windows;
    spelling = condition.toString();
  }

  /**
   * Reads an equation.
   *
   * @throws EquationException if the text is not one, has no variable or exceeds a limit
   */
  public static Equation parse(String text) {
    return new Parser(text).equation();
  }

  /** Returns the distinct variables in order of first use. A run knows each by its index here. */
  public List<Variable> variables() {
    return variables;
  }

  /**
   * Returns how much history a new run must be fed to go on as one that never stopped. The one
   * exception is a trend whose subject has no value where that history starts: it waits for a full
   * window from the first value that it is fed.
   */
  public Duration lookBack(Duration longestInterval) {
    return Reach.of(condition, longestInterval.multipliedBy(2)).lookBack();
  }

  /**
   * Starts a run that has seen no sample.
   *
   * @param intervals the interval of each variable's module, in the order of {@link #variables}
   */
  public EquationRun start(ZoneId zone, List<Duration> intervals) {
    if (intervals.size() != variables.size()) {
      throw new IllegalArgumentException(
          intervals.size() + " intervals for the variables " + variables);
    }
    return new EquationRun(condition, new Readings(intervals, windows), zone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Equation equation && spelling.equals(equation.spelling);
  }

  @Override
  public int hashCode() {
    return spelling.hashCode();
  }

  @Override
  public String toString() {
    return spelling;
  }
}
