package org.tocsin.core.equation;

import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.tocsin.core.text.Names;

/** The syntax of a set of instants. Each kind prints its canonical spelling. */
sealed interface Condition {

  /** A function that takes a duration as its optional last argument. */
  sealed interface Detection extends Condition {
    /** Spells the call without its closing parenthesis. */
    String openCall();
  }

  /** A comparison of numbers: the first operand with the others, which are its limits. */
  record Comparison(Relation relation, List<Quantity> operands) implements Detection {
    @Override
    public String openCall() {
      String limits =
          operands.stream().skip(1).map(Quantity::toString).collect(Collectors.joining(", "));
      String name = Names.of(relation);
      return operands.get(0) instanceof Quantity.Average average
          ? "average(" + average.span() + ", " + name + ", " + limits
          : name + "(" + operands.get(0) + ", " + limits;
    }

    @Override
    public String toString() {
      return openCall() + ")";
    }
  }

  /** {@code equal} or {@code different} against a quoted text. */
  record TextMatch(Relation relation, Quantity.Reading subject, String text) implements Detection {
    @Override
    public String openCall() {
      return Names.of(relation) + "(" + subject + ", " + Token.quote(text, "\"");
    }

    @Override
    public String toString() {
      return openCall() + ")";
    }
  }

  /** {@code time_interval}. */
  record During(DateBound start, DateBound end) implements Condition {
    boolean contains(long timeMillis, ZoneId zone) {
      long now = start.cycle().position(timeMillis, zone);
      long from = start.asStart(zone);
      long to = end.asEnd(zone);
      boolean wraps = to <= from && start.cycle() != DateBound.Cycle.NEVER;
      return wraps ? now >= from || now < to : now >= from && now < to;
    }

    @Override
    public String toString() {
      return "time_interval(\"" + start + "\", \"" + end + "\")";
    }
  }

  /** {@code NOT}. */
  record Not(Condition operand) implements Condition {
    @Override
    public String toString() {
      return "NOT " + tight(operand);
    }
  }

  /** {@code AND} if all operands must hold, otherwise {@code OR}. */
  record Junction(boolean all, List<Condition> operands) implements Condition {
    @Override
    public String toString() {
      return operands.stream()
          .map(
              each ->
                  each instanceof Junction inner && (all || !inner.all)
                      ? tight(each)
                      : each.toString())
          .collect(Collectors.joining(all ? " AND " : " OR "));
    }
  }

  /** The runs of the operand that are long enough. */
  record Lasting(Condition operand, Duration length) implements Condition {
    @Override
    public String toString() {
      String duration = Quantity.spell(length);
      if (operand instanceof Detection detection) {
        return detection.openCall() + ", " + duration + ")";
      }
      String left = operand instanceof Junction ? tight(operand) : operand.toString();
      return left + " AND duration(" + duration + ")";
    }
  }

  /** Spells a condition so that it reads as one operand. */
  private static String tight(Condition condition) {
    boolean loose =
        condition instanceof Junction
            || (condition instanceof Lasting lasting && !(lasting.operand() instanceof Detection));
    return loose ? "(" + condition + ")" : condition.toString();
  }
}
