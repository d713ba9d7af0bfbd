package org.tocsin.config.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.equation.Equation;
import org.tocsin.core.equation.EquationException;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Regex;

/** Reads a template's condition. */
final class ConditionReader {
  private static final List<String> RELATIONS =
      Arrays.stream(Condition.Relation.values()).map(Names::of).toList();
  private static final List<String> STATISTICS =
      Arrays.stream(Condition.Statistic.values()).map(Names::of).toList();
  private static final List<String> TESTS =
      Stream.concat(
              RELATIONS.stream(),
              Stream.of("inside", "outside", "matches", "not_matches", "equation"))
          .toList();

  private ConditionReader() {}

  static Condition read(Setting setting) {
    if (setting.isScalar()) {
      return setting.oneOf(Condition.Keyword.class);
    }
    Section section = setting.section(String.join(" ", TESTS) + " " + String.join(" ", STATISTICS));
    List<Setting> tests = TESTS.stream().flatMap(key -> section.get(key).stream()).toList();
    List<Setting> statistics =
        STATISTICS.stream().flatMap(key -> section.get(key).stream()).toList();
    if (tests.size() != 1 || statistics.size() > 1) {
      throw setting.mistake("it takes exactly one of " + String.join(", ", TESTS));
    }
    return statistics.isEmpty() ? simple(tests.get(0)) : aggregate(statistics.get(0), tests.get(0));
  }

  static Condition.Immediate readImmediate(Setting setting) {
    if (!(read(setting) instanceof Condition.Immediate condition)) {
      throw setting.mistake("it can only test the latest value or the status");
    }
    return condition;
  }

  private static Condition simple(Setting test) {
    return switch (test.key()) {
      case "equation" -> trend(test);
      case "inside", "outside" -> range(test);
      case "matches", "not_matches" ->
          new Condition.Matching(test.regex(Regex::ignoringCase), test.key().equals("matches"));
      default -> new Condition.Comparison(relation(test), test.number());
    };
  }

  private static Condition trend(Setting test) {
    try {
      return new Condition.Trend(Equation.parse(test.text()));
    } catch (EquationException e) {
      throw test.mistake(String.valueOf(e.getMessage()));
    }
  }

  private static Condition.Range range(Setting test) {
    List<Setting> bounds = test.items();
    if (bounds.size() != 2 || bounds.get(0).number() > bounds.get(1).number()) {
      throw test.mistake("expected two numbers, the lower first, such as [10, 20]");
    }
    return new Condition.Range(
        bounds.get(0).number(), bounds.get(1).number(), test.key().equals("inside"));
  }

  /** Reads {@code {sum: 1h, above: 100}}, or {@code {average: 1h, above: average}}. */
  private static Condition aggregate(Setting statistic, Setting test) {
    if (!RELATIONS.contains(test.key())) {
      throw test.mistake("a statistic is compared by " + String.join(", ", RELATIONS));
    }
    return new Condition.Aggregate(
        Condition.Statistic.valueOf(statistic.key().toUpperCase(Locale.ROOT)),
        statistic.positiveDuration(),
        relation(test),
        test.text().equals(statistic.key())
            ? OptionalDouble.empty()
            : OptionalDouble.of(test.number()));
  }

  private static Condition.Relation relation(Setting test) {
    return Condition.Relation.valueOf(test.key().toUpperCase(Locale.ROOT));
  }
}
