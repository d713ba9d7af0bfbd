package org.tocsin.core.text;

import static java.util.Objects.requireNonNullElse;

import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites the usual spellings of a date as year-month-day, and keeps the time that follows. */
final class DateSpellings {
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? ");
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th|\\.)?";
  private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";
  private static final Pattern DAY_MONTH =
      Pattern.compile("(?i)" + DAY + "[-/ ]" + MONTH + ",?[-/ ](?<year>\\d{4})(?<time>\\D.*)?");
  private static final Pattern MONTH_DAY =
      Pattern.compile("(?i)" + MONTH + " " + DAY + ",? (?<year>\\d{4})(?<time>\\D.*)?");

  /** As C's ctime and the date command print it. */
  private static final Pattern TIME_INSIDE =
      Pattern.compile("(?i)" + MONTH + " " + DAY + "(?<time> \\d\\d?:.*) (?<year>\\d{4})");

  private static final Pattern COMPACT =
      Pattern.compile(
          "(?i)(20\\d\\d)([01]\\d)([0-3]\\d)"
              + "(?:[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z|[-+]\\d{4})?)?");
  private static final Pattern BEFORE_TIME = Pattern.compile("^(?:,? at |, |:)");

  private DateSpellings() {}

  /** Reads 20260304 and 20260304T100200Z. As Unix time, those would be decades or centuries off. */
  static Optional<String> compact(String text) {
    Matcher parts = COMPACT.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String seconds = requireNonNullElse(parts.group(6), "00");
    return Optional.of(
        parts.replaceFirst(
            "$1-$2-$3" + (parts.group(4) == null ? "" : " $4:$5:" + seconds + "$7")));
  }

  /**
   * Reads a date with the year last, and the month as a number or an English name.
   *
   * @param order null if the date must show it
   */
  static Optional<String> yearFirst(String text, @Nullable DateOrder order) {
    String bare = WEEKDAY.matcher(text.replaceAll("\\h+", " ")).replaceFirst("");
    Matcher numeric = DateOrder.YEAR_LAST.matcher(bare);
    if (numeric.matches()) {
      return Optional.ofNullable(order)
          .or(() -> DateOrder.shownBy(bare))
          .or(() -> readsAlike(numeric) ? Optional.of(DateOrder.DAY_FIRST) : Optional.empty())
          .map(known -> numeric(numeric, known));
    }
    for (Pattern form : new Pattern[] {DAY_MONTH, MONTH_DAY, TIME_INSIDE}) {
      Matcher named = form.matcher(bare);
      if (named.matches()) {
        return month(named.group("month"))
            .map(
                month -> join(named.group("year"), month, named.group("day"), named.group("time")));
      }
    }
    return Optional.of(bare);
  }

  private static boolean readsAlike(Matcher date) {
    return date.group(4).length() == 4
        && Integer.parseInt(date.group(1)) == Integer.parseInt(date.group(3));
  }

  private static String numeric(Matcher date, DateOrder order) {
    boolean dayFirst = order == DateOrder.DAY_FIRST;
    return join(
        (date.group(4).length() == 2 ? "20" : "") + date.group(4),
        date.group(dayFirst ? 3 : 1),
        date.group(dayFirst ? 1 : 3),
        date.group(5));
  }

  private static Optional<String> month(String name) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
        .findFirst()
        .map(month -> String.valueOf(month.getValue()));
  }

  private static String join(String year, String month, String day, @Nullable String time) {
    return String.join("-", year, month, day)
        + BEFORE_TIME.matcher(requireNonNullElse(time, "")).replaceFirst(" ");
  }
}
