package org.tocsin.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.api.Value;

/** Numbers as agents send them and as messages show them. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("\\s*+([-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?)\\s*+");
  private static final MathContext COMPUTED = new MathContext(15, RoundingMode.HALF_EVEN);

  private Numbers() {}

  /** Reads a finite decimal number, with a point or a comma; empty if the value is not one. */
  public static OptionalDouble parse(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return finite(numeric.number());
    }
    Matcher decimal = DECIMAL.matcher(value.asText());
    return decimal.matches() ? read(decimal) : OptionalDouble.empty();
  }

  /** Returns the number that a value starts with, or 0. */
  public static double leading(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    Matcher decimal = DECIMAL.matcher(value.asText());
    return decimal.lookingAt() ? read(decimal).orElse(0) : 0;
  }

  /** Rounds a finite result to 15 significant digits, so that 700 times 0.1 is 70. */
  public static double tidy(double computed) {
    return new BigDecimal(computed).round(COMPUTED).doubleValue();
  }

  /** Spells a number without losing a digit. */
  public static String format(double number) {
    return Value.of(number).asText();
  }

  /** Spells a value: a number with at most so many decimals if a precision is set, a text as is. */
  public static String format(Value value, OptionalInt precision) {
    if (precision.isEmpty() || !(value instanceof Value.Numeric numeric)) {
      return value.asText();
    }
    return new BigDecimal(numeric.number())
        .setScale(precision.getAsInt(), RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static OptionalDouble read(Matcher decimal) {
    return finite(Double.parseDouble(decimal.group(1).replace(',', '.')));
  }

  private static OptionalDouble finite(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }
}
