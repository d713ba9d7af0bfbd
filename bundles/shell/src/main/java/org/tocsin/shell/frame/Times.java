package org.tocsin.shell.frame;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import picocli.CommandLine.TypeConversionException;

/** Reads a time option: a date, a time of day, or a duration from now. */
record Times(ZonedDateTime now) {
  private static final Pattern TIME_OF_DAY = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

  /** As a duration this would be over three years. */
  private static final Pattern UNIX_TIME = Pattern.compile("\\d{9,}");

  /** Takes a duration as so long ago, and a time of day as the latest such. */
  Instant past(String text) {
    return read(text, -1);
  }

  /** Takes a duration as so long from now, and a time of day as the next such. */
  Deadline future(String text) {
    return new Deadline(read(text, 1));
  }

  private Instant read(String text, int direction) {
    if (text.equals("now")) {
      return now.toInstant();
    }
    Matcher clock = TIME_OF_DAY.matcher(text);
    if (clock.matches()) {
      LocalTime time =
          LocalTime.of(Integer.parseInt(clock.group(1)), Integer.parseInt(clock.group(2)));
      boolean today = Integer.signum(now.with(time).compareTo(now)) != -direction;
      return now.plusDays(today ? 0 : direction).with(time).toInstant();
    }
    return Durations.parse(text)
        .filter(length -> !UNIX_TIME.matcher(text).matches())
        .map(length -> now.toInstant().plus(length.multipliedBy(direction)))
        .or(() -> Moments.parse(text, now.getZone()))
        .orElseThrow(
            () ->
                new TypeConversionException(
                    Names.quote(text) + " is not a time: write 2h, 03:15, " + Moments.FORMS));
  }
}
