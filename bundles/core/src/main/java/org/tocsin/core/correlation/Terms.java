package org.tocsin.core.correlation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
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

  private Terms() {}

  static Filter of(Token field, Token operator, Token value) {
    String[] parts = field.text().split("\\.", 3);
    String name = parts.length < 2 ? "" : (parts[0] + "." + parts[1]).toLowerCase(Locale.ROOT);
    if (field.quoted()
        || !fieldNames().contains(name)
        || name.endsWith(".custom") != (parts.length == 3)) {
      String hint =
          name.endsWith(".custom")
              ? "; name the field, as in " + name + ".user"
              : Names.suggestion(field.text(), fieldNames());
      throw new RuleException(
          field.offset(),
          (field.is("") ? "a field is missing" : Names.quote(field.text()) + " is not a field")
              + hint);
    }
    if (OPERATORS.stream().noneMatch(operator::is)) {
      throw operator.error("one of " + String.join(" ", OPERATORS));
    }
    if (!value.quoted() && !value.text().matches("[^()<>=~!]+")) {
      throw value.error("a value");
    }
    Item.Kind kind = Item.Kind.valueOf(parts[0].toUpperCase(Locale.ROOT));
    Attribute attribute = Attribute.valueOf(parts[1].toUpperCase(Locale.ROOT));
    String custom = parts.length == 3 ? parts[2] : "";
    Predicate<String> test = test(attribute, operator.text(), value);
    boolean wanted = !operator.text().startsWith("!");
    String spelling =
        name
            + (custom.isEmpty() ? "" : "." + custom)
            + " "
            + operator.text()
            + " \""
            + value.text()
            + '"';
    return new Filter(
        EnumSet.of(kind), item -> attribute.any(item, custom, test) == wanted, spelling);
  }

  /** Returns the test without the operator's negation, which applies to all of a field's values. */
  private static Predicate<String> test(Attribute attribute, String operator, Token value) {
    if (operator.endsWith("~")) {
      try {
        return Regex.ignoringCase(value.text())::isFoundIn;
      } catch (PatternSyntaxException e) {
        throw new RuleException(
            value.offset() + 1 + Math.max(e.getIndex(), 0),
            "this is not a regular expression: " + e.getDescription());
      }
    }
    if (attribute == Attribute.SEVERITY) {
      Priority limit = severity(value);
      return text ->
          holds(operator, Priority.valueOf(text.toUpperCase(Locale.ROOT)).compareTo(limit));
    }
    boolean ordering = operator.startsWith("<") || operator.startsWith(">");
    OptionalDouble limit = Numbers.parse(Value.of(value.text()));
    if (limit.isPresent() && (ordering || !value.quoted())) {
      return text ->
          Numbers.parse(Value.of(text)).stream()
              .anyMatch(number -> holds(operator, (int) Math.signum(number - limit.getAsDouble())));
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
