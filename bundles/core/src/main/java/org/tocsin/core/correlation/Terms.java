package org.tocsin.core.correlation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;
import org.tocsin.core.text.Regex;

/** Builds the test for one term: a field, an operator and a value. */
final class Terms {
  private static final List<String> OPERATORS =
      List.of("=", "==", "!=", "<", "<=", ">", ">=", "~", "!~");
  private static final List<String> FIELD_NAMES = fieldNames();

  private Terms() {}

  static Filter of(Token field, Token operator, Token value) {
    String[] parts = field.text().split("\\.", 3);
    String name = parts.length < 2 ? "" : (parts[0] + "." + parts[1]).toLowerCase(Locale.ROOT);
    String custom = parts.length == 3 ? parts[2] : "";
    checkField(field, name, parts.length, custom);
    if (OPERATORS.stream().noneMatch(operator::is)) {
      throw operator.error("one of " + String.join(" ", OPERATORS));
    }
    if (!value.isValue()) {
      throw value.error("a value");
    }
    Item.Kind kind = Item.Kind.valueOf(parts[0].toUpperCase(Locale.ROOT));
    Attribute attribute = Attribute.valueOf(parts[1].toUpperCase(Locale.ROOT));
    Predicate<Item> test =
        attribute == Attribute.SEVERITY && !operator.text().endsWith("~")
            ? ofSeverity(operator.text(), severity(value))
            : attribute.any(custom, test(operator.text(), value));
    return new Filter(
        EnumSet.of(kind),
        operator.text().startsWith("!") ? test.negate() : test,
        String.join(
            " ", custom.isEmpty() ? name : name + "." + custom, operator.text(), value.spelling()));
  }

  private static void checkField(Token field, String name, int parts, String custom) {
    if (field.quoted() || !field.isValue()) {
      throw field.error("a field such as log.text, without quotes");
    }
    boolean known = FIELD_NAMES.contains(name);
    if (known && name.endsWith(".custom") && custom.isEmpty()) {
      throw new RuleException(field.offset(), "name the custom field, as in " + name + ".user");
    }
    if (!known || name.endsWith(".custom") != (parts == 3)) {
      throw new RuleException(
          field.offset(),
          Names.quote(field.text())
              + " is not a field"
              + Names.suggestion(parts == 1 ? "log." + field.text() : field.text(), FIELD_NAMES));
    }
  }

  private static Predicate<Item> ofSeverity(String operator, Priority limit) {
    Set<Priority> passing = EnumSet.allOf(Priority.class);
    passing.removeIf(severity -> !holds(operator, severity.compareTo(limit)));
    return item -> passing.contains(item.severity());
  }

  /** Returns the test without the operator's negation, which applies to all of a field's values. */
  private static Predicate<String> test(String operator, Token value) {
    if (operator.endsWith("~")) {
      try {
        return Regex.ignoringCase(value.text())::isFoundIn;
      } catch (PatternSyntaxException e) {
        throw new RuleException(
            value.offset()
                + (value.quoted() ? 1 : 0)
                + Math.max(0, Math.min(e.getIndex(), value.text().length())),
            "this is not a regular expression: " + e.getDescription());
      }
    }
    boolean ordering = operator.startsWith("<") || operator.startsWith(">");
    OptionalDouble limit = Numbers.parse(Value.of(value.text()));
    if (limit.isPresent() && (ordering || !value.quoted())) {
      return text -> {
        OptionalDouble number =
            text.isEmpty() ? OptionalDouble.empty() : Numbers.parse(Value.of(text));
        return number.isPresent()
            && holds(operator, (int) Math.signum(number.getAsDouble() - limit.getAsDouble()));
      };
    }
    if (ordering) {
      throw value.error("a number after " + operator);
    }
    return value.unescaped()::equals;
  }

  private static boolean holds(String operator, int comparison) {
    return switch (operator) {
      case "<" -> comparison < 0;
      case "<=" -> comparison <= 0;
      case ">" -> comparison > 0;
      case ">=" -> comparison >= 0;
      default -> comparison == 0;
    };
  }

  private static Priority severity(Token value) {
    List<String> names = Arrays.stream(Priority.values()).map(Names::of).toList();
    return Arrays.stream(Priority.values())
        .filter(
            priority ->
                priority.name().equalsIgnoreCase(value.text())
                    || value.text().equals(Integer.toString(priority.code())))
        .findAny()
        .orElseThrow(
            () ->
                new RuleException(
                    value.offset(),
                    Names.quote(value.text())
                        + " is not a severity"
                        + Names.suggestion(value.text(), names)));
  }

  private static List<String> fieldNames() {
    return Arrays.stream(Item.Kind.values())
        .flatMap(
            kind ->
                Arrays.stream(Attribute.values())
                    .filter(attribute -> attribute.belongsTo(kind))
                    .map(attribute -> Names.of(kind) + "." + Names.of(attribute)))
        .toList();
  }
}
