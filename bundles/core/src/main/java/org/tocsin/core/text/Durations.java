package org.tocsin.core.text;

import java.time.Duration;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as operators write them: seconds, or {@code 90s}, {@code 5m}, {@code 1h30m}. */
public final class Durations {
  private static final Pattern PARTS =
      Pattern.compile("(?:(\\d{1,9})d)? ?(?:(\\d{1,9})h)? ?(?:(\\d{1,9})m)? ?(?:(\\d{1,10})s)?");
  private static final long[] UNIT_SECONDS = {86_400, 3_600, 60, 1};
  private static final String UNITS = "dhms";
  private static final Duration MAX = Duration.ofDays(36_500);

  private Durations() {}

  /** Reads a duration of up to a hundred years; empty if the text is not one. */
  public static Optional<Duration> parse(String text) {
    Matcher parts = PARTS.matcher(text.matches("\\d+") ? text + "s" : text);
    if (text.isBlank() || !parts.matches()) {
      return Optional.empty();
    }
    long seconds = 0;
    for (int unit = 0; unit < UNIT_SECONDS.length; unit++) {
      String count = parts.group(unit + 1);
      seconds += count == null ? 0 : Long.parseLong(count) * UNIT_SECONDS[unit];
    }
    return Optional.of(Duration.ofSeconds(seconds)).filter(length -> length.compareTo(MAX) <= 0);
  }

  /** Spells a duration, to the second, in the form that {@link #parse} reads. */
  public static String format(Duration duration) {
    long left = Math.max(0, duration.toSeconds());
    StringJoiner text = new StringJoiner(" ").setEmptyValue("0s");
    for (int unit = 0; unit < UNIT_SECONDS.length; unit++) {
      if (left >= UNIT_SECONDS[unit]) {
        text.add(Long.toString(left / UNIT_SECONDS[unit]) + UNITS.charAt(unit));
        left %= UNIT_SECONDS[unit];
      }
    }
    return text.toString();
  }
}
