package org.tocsin.formats.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Durations;

/** Spells figures for a reader who wants their size more than their last digit. */
final class Words {
  private static final MathContext SIGNIFICANT = new MathContext(6);
  private static final String PREFIXES = "MGTP";

  private Words() {}

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Keeps the two largest units. */
  static String length(Duration duration) {
    return Pattern.compile(" ")
        .splitAsStream(Durations.format(duration))
        .limit(2)
        .collect(Collectors.joining(" "));
  }

  static String number(double number) {
    BigDecimal rounded = BigDecimal.valueOf(number).round(SIGNIFICANT).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    int prefix = exponent / 3 - 2;
    if (exponent < -5 || prefix >= PREFIXES.length()) {
      return rounded.toString();
    }
    return prefix < 0
        ? BigDecimal.valueOf(number).round(new MathContext(8)).stripTrailingZeros().toPlainString()
        : rounded.movePointLeft(exponent / 3 * 3).toPlainString() + PREFIXES.charAt(prefix);
  }

  static String subject(String agent, @Nullable String module) {
    return module == null || module.isEmpty() ? agent : agent + " / " + module;
  }

  static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }
}
