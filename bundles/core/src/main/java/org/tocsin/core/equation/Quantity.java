package org.tocsin.core.equation;

import java.time.Duration;
import java.util.List;
import org.tocsin.api.Value;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Numbers;

/** The syntax of a number that changes with time. Each kind prints its canonical spelling. */
sealed interface Quantity {
  /** Stands for a missing value, since arithmetic passes it on. */
  double NO_VALUE = Double.NaN;

  /** Returns the value at the newest instant. It must be called at every evaluation. */
  double value(Readings readings);

  /** Returns the quantities that this one is computed from. */
  List<Quantity> operands();

  /** Tells whether one of the variables in this quantity was sampled at the newest instant. */
  default boolean isSampled(Readings readings) {
    for (Quantity operand : operands()) {
      if (operand.isSampled(readings)) {
        return true;
      }
    }
    return false;
  }

  /** Spells a duration as one token. */
  static String spell(Duration duration) {
    return duration.toMillisPart() == 0
        ? Durations.format(duration).replace(" ", "")
        : Numbers.format(duration.toMillis() / 1000.0);
  }

  /** A number. Arithmetic on numbers alone is done when the equation is read. */
  record Constant(double number) implements Quantity {
    @Override
    public double value(Readings readings) {
      return number;
    }

    @Override
    public List<Quantity> operands() {
      return List.of();
    }

    @Override
    public String toString() {
      return Numbers.format(number);
    }
  }

  /** A variable, with its index in {@link Equation#variables}. */
  record Reading(Variable variable, int index) implements Quantity {
    @Override
    public double value(Readings readings) {
      Value value = readings.value(index);
      return value == null ? NO_VALUE : Numbers.parse(value).orElse(NO_VALUE);
    }

    @Override
    public List<Quantity> operands() {
      return List.of();
    }

    @Override
    public boolean isSampled(Readings readings) {
      return readings.isSampled(index);
    }

    @Override
    public String toString() {
      return variable.toString();
    }
  }

  /** Unary minus. */
  record Negation(Quantity operand) implements Quantity {
    @Override
    public double value(Readings readings) {
      return -operand.value(readings);
    }

    @Override
    public List<Quantity> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return operand instanceof Arithmetic ? "-(" + operand + ")" : "-" + operand;
    }
  }

  /** One of {@code + - * /}. */
  record Arithmetic(Quantity left, char operator, Quantity right) implements Quantity {
    static double apply(double left, char operator, double right) {
      return switch (operator) {
        case '+' -> left + right;
        case '-' -> left - right;
        case '*' -> left * right;
        default -> right == 0 ? NO_VALUE : left / right;
      };
    }

    @Override
    public double value(Readings readings) {
      return apply(left.value(readings), operator, right.value(readings));
    }

    @Override
    public List<Quantity> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclose(left, precedence()) + " " + operator + " " + enclose(right, precedence() + 1);
    }

    private int precedence() {
      return operator == '+' || operator == '-' ? 0 : 1;
    }

    private static String enclose(Quantity operand, int leastPrecedence) {
      return operand instanceof Arithmetic inner && inner.precedence() < leastPrecedence
          ? "(" + operand + ")"
          : operand.toString();
    }
  }

  /** The recent values of a quantity, which a run keeps in the window with this index. */
  record Span(Quantity subject, Duration length, int index) {
    /** Brings the window up to the newest instant. */
    Window advance(Readings readings, Window.Use use) {
      Window window = readings.window(index, length, use);
      window.advance(readings.instant(), subject.value(readings), subject.isSampled(readings));
      return window;
    }

    @Override
    public String toString() {
      return subject + ", " + spell(length);
    }
  }

  /** A function of recent values. */
  sealed interface Trend extends Quantity {
    Span span();

    @Override
    default List<Quantity> operands() {
      return List.of(span().subject());
    }
  }

  /** The mean that {@code average} compares. */
  record Average(Span span) implements Trend {
    @Override
    public double value(Readings readings) {
      return span.advance(readings, Window.Use.MEAN).mean();
    }

    @Override
    public String toString() {
      return "the average";
    }
  }

  /** {@code rate}. */
  record Rate(Span span) implements Trend {
    @Override
    public double value(Readings readings) {
      return span.advance(readings, Window.Use.RATE).rate();
    }

    @Override
    public String toString() {
      return "rate(" + span + ")";
    }
  }

  /** {@code time_until}. */
  record Forecast(Span span, Quantity limit) implements Trend {
    @Override
    public double value(Readings readings) {
      return span.advance(readings, Window.Use.FORECAST).secondsUntil(limit.value(readings));
    }

    @Override
    public List<Quantity> operands() {
      return List.of(span.subject(), limit);
    }

    @Override
    public String toString() {
      return "time_until(" + span.subject() + ", " + limit + ", " + spell(span.length()) + ")";
    }
  }
}
