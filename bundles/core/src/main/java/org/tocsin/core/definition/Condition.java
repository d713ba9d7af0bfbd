package org.tocsin.core.definition;

import java.time.Duration;
import java.util.OptionalDouble;
import org.tocsin.core.correlation.Rule;
import org.tocsin.core.correlation.TrapFilter;
import org.tocsin.core.equation.Equation;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;
import org.tocsin.core.text.Regex;

/** What makes a template match. */
public sealed interface Condition {

  /** Returns a spelling that differs exactly when the meaning does. It is stored with an alert. */
  String spelling();

  /** Tells whether a module's going unknown is evaluated at all. */
  default boolean watchesSilence() {
    return false;
  }

  /** A condition that needs nothing but the observation in hand. */
  sealed interface Immediate extends Condition {
    boolean matches(Observation seen);

    /** Says in a clause what was seen, given whether it matched. */
    String explain(Observation seen, boolean matched);
  }

  /** The conditions that are written as a single word. */
  enum Keyword implements Immediate {
    CRITICAL,
    WARNING,
    UNKNOWN,
    NOT_NORMAL,
    ALWAYS,
    CHANGED,
    UNCHANGED,
    /** For an alert that is only ever forced. */
    NEVER;

    @Override
    public boolean matches(Observation seen) {
      return switch (this) {
        case CRITICAL -> seen.status() == Status.CRITICAL;
        case WARNING -> seen.status() == Status.WARNING;
        case UNKNOWN -> seen.status() == Status.UNKNOWN;
        case NOT_NORMAL -> seen.status().isTrouble();
        case ALWAYS -> true;
        case CHANGED -> seen.previous() != null && !seen.repeats();
        case UNCHANGED -> seen.repeats();
        case NEVER -> false;
      };
    }

    @Override
    public String explain(Observation seen, boolean matched) {
      if (seen.value() == null) {
        return "it has stopped reporting";
      }
      return switch (this) {
        case ALWAYS, NEVER -> "the value is " + seen.shown();
        case CHANGED, UNCHANGED ->
            "the value " + (CHANGED.matches(seen) ? "changed to " : "is still ") + seen.shown();
        default -> "the status is " + Names.of(seen.status()) + " at " + seen.shown();
      };
    }

    @Override
    public boolean watchesSilence() {
      return this == UNKNOWN || this == NOT_NORMAL;
    }

    @Override
    public String spelling() {
      return Names.of(this);
    }
  }

  /** How a number is compared with a limit. */
  enum Relation {
    ABOVE("above"),
    BELOW("below"),
    EQUAL("equal to"),
    NOT_EQUAL("different from");

    private final String words;

    Relation(String words) {
      this.words = words;
    }

    public boolean holds(double number, double limit) {
      return switch (this) {
        case ABOVE -> number > limit;
        case BELOW -> number < limit;
        case EQUAL -> number == limit;
        case NOT_EQUAL -> number != limit;
      };
    }

    /** Returns a clause such as "is not above". */
    public String verb(boolean holds) {
      return (holds ? " is " : " is not ") + words + " ";
    }
  }

  /** The value against a limit. A text counts as the number that it starts with. */
  record Comparison(Relation relation, double limit) implements Immediate {
    @Override
    public boolean matches(Observation seen) {
      return seen.value() != null && relation.holds(Numbers.leading(seen.value()), limit);
    }

    @Override
    public String explain(Observation seen, boolean matched) {
      return seen.shown() + relation.verb(matched) + Numbers.format(limit);
    }

    @Override
    public String spelling() {
      return Names.of(relation) + " " + Numbers.format(limit);
    }
  }

  /** The value inside or outside two bounds. A value on a bound is neither. */
  record Range(double low, double high, boolean inside) implements Immediate {
    @Override
    public boolean matches(Observation seen) {
      if (seen.value() == null) {
        return false;
      }
      double number = Numbers.leading(seen.value());
      return inside ? number > low && number < high : number < low || number > high;
    }

    @Override
    public String explain(Observation seen, boolean matched) {
      return seen.shown() + (matched ? " is " : " is not ") + spelling();
    }

    @Override
    public String spelling() {
      return (inside ? "inside " : "outside ")
          + Numbers.format(low)
          + " to "
          + Numbers.format(high);
    }
  }

  /** Whether a pattern occurs in the value. */
  record Matching(Regex regex, boolean wanted) implements Immediate {
    @Override
    public boolean matches(Observation seen) {
      return seen.value() != null && regex.isFoundIn(seen.value().asText()) == wanted;
    }

    @Override
    public String explain(Observation seen, boolean matched) {
      return seen.shown() + (matched == wanted ? " matches /" : " does not match /") + regex + "/";
    }

    @Override
    public String spelling() {
      return (wanted ? "matches " : "not_matches ") + regex;
    }
  }

  /** A trend equation. Its alerts are on agents, not on modules. */
  record Trend(Equation equation) implements Condition {
    @Override
    public String spelling() {
      return equation.toString();
    }
  }

  /** What a correlation counts separately. */
  enum Grouping {
    NONE,
    AGENT,
    MODULE,
    ALERT,
    GROUP
  }

  /**
   * A correlation's rule.
   *
   * @param drops whether an item that makes the rule hold is kept from later correlations
   */
  record Correlated(Rule rule, Duration window, Grouping grouping, boolean drops)
      implements Condition {
    @Override
    public String spelling() {
      return rule
          + " within "
          + Durations.format(window)
          + (grouping == Grouping.NONE ? "" : ", by " + Names.of(grouping));
    }
  }

  /** A trap alert's filter. Once one matches, only those at the same position are still tried. */
  record Trapped(TrapFilter filter, int position) implements Condition {
    @Override
    public String spelling() {
      return filter.toString();
    }
  }

  /** What an {@link Aggregate} computes. */
  enum Statistic {
    SUM,
    MIN,
    MAX,
    AVERAGE
  }

  /**
   * A statistic of the recent values against a limit.
   *
   * @param limit empty to compare the latest value with the statistic instead
   */
  record Aggregate(Statistic statistic, Duration over, Relation relation, OptionalDouble limit)
      implements Condition {
    @Override
    public String spelling() {
      String computed = Names.of(statistic) + " over " + Durations.format(over);
      return limit.isPresent()
          ? computed + " " + Names.of(relation) + " " + Numbers.format(limit.getAsDouble())
          : Names.of(relation) + " " + computed;
    }
  }
}
