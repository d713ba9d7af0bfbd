package org.tocsin.core.equation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.StringJoiner;
import org.tocsin.api.Value;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** The set of a comparison or a time interval, which only the newest instant can join or leave. */
final class TermSet extends InstantSet {
  private static final MathContext SHOWN = new MathContext(10);

  private final Condition term;
  private final ZoneId zone;
  private final double[] numbers;
  private String text = "";

  TermSet(Condition term, ZoneId zone) {
    this.term = term;
    this.zone = zone;
    numbers = new double[term instanceof Condition.Comparison each ? each.operands().size() : 0];
  }

  @Override
  int update(Timeline timeline, Readings readings) {
    int now = timeline.newest();
    if (term instanceof Condition.Comparison comparison) {
      boolean valued = true;
      for (int operand = 0; operand < numbers.length; operand++) {
        numbers[operand] = comparison.operands().get(operand).value(readings);
        valued &= !Double.isNaN(numbers[operand]);
      }
      double last = numbers[numbers.length - 1];
      mark(now, valued && comparison.relation().holds(numbers[0], numbers[1], last), valued);
    } else if (term instanceof Condition.TextMatch match) {
      Value value = readings.value(match.subject().index());
      text = value == null ? "" : value.asText();
      boolean holds = text.equals(match.text()) == (match.relation() == Relation.EQUAL);
      mark(now, value != null && holds, value != null);
    } else if (term instanceof Condition.During during) {
      mark(now, during.contains(timeline.time(now), zone), true);
    }
    return now;
  }

  @Override
  int firstOpen(Timeline timeline) {
    return timeline.newest();
  }

  @Override
  void explain(Timeline timeline, List<String> phrases) {
    phrases.add(phrase(term, timeline.newest(), values()));
  }

  /** Words the values that were last compared. */
  String values() {
    if (term instanceof Condition.TextMatch match) {
      return match.subject() + " is " + Names.quote(text);
    }
    StringJoiner values = new StringJoiner(", ");
    if (term instanceof Condition.Comparison comparison) {
      for (int operand = 0; operand < numbers.length; operand++) {
        Quantity quantity = comparison.operands().get(operand);
        if (!(quantity instanceof Quantity.Constant)) {
          values.add(quantity + " is " + show(quantity, numbers[operand]));
        }
      }
    }
    return values.toString();
  }

  private static String show(Quantity quantity, double number) {
    if (quantity instanceof Quantity.Forecast) {
      return Double.isFinite(number)
          ? Durations.format(Duration.ofSeconds(Math.round(number)))
          : "never";
    }
    boolean rounded = Double.isFinite(number) && !(quantity instanceof Quantity.Reading);
    return Numbers.format(rounded ? BigDecimal.valueOf(number).round(SHOWN).doubleValue() : number);
  }
}
