package org.tocsin.input.syslog;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The two ways in which syslog writes a time. */
final class Timestamps {
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
  private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?";
  private static final String END = ":?(?: |$)";
  private static final Pattern RFC_3339 =
      Pattern.compile(" ?(\\d{4}-\\d\\d-\\d\\dT" + TIME + ")(Z|[-+]\\d\\d:?\\d\\d)?" + END);
  private static final Pattern BSD =
      Pattern.compile(" ?([A-Z][a-z]{2}) {1,2}(\\d\\d?) (?:(\\d{4}) )?(" + TIME + ")" + END);

  private Timestamps() {}

  /** Reads the time at the cursor, if there is a valid one. */
  static Optional<Instant> take(Cursor cursor, ZonedDateTime now) {
    int start = cursor.position();
    try {
      return cursor
          .take(RFC_3339)
          .map(match -> rfc3339(match, now.getZone()))
          .or(() -> cursor.take(BSD).map(match -> bsd(match, now)));
    } catch (DateTimeException noSuchTime) {
      cursor.moveTo(start);
      return Optional.empty();
    }
  }

  private static Instant rfc3339(Matcher match, ZoneId fallback) {
    ZoneId zone = match.group(2) == null ? fallback : ZoneOffset.of(match.group(2));
    return LocalDateTime.parse(match.group(1)).atZone(zone).toInstant();
  }

  /** Without a year, takes the one that puts the time nearest to now. */
  private static Instant bsd(Matcher match, ZonedDateTime now) {
    MonthDay day =
        MonthDay.of(MONTHS.indexOf(match.group(1)) + 1, Integer.parseInt(match.group(2)));
    LocalTime time = LocalTime.parse(match.group(4));
    IntStream years =
        match.group(3) == null
            ? IntStream.rangeClosed(now.getYear() - 1, now.getYear() + 1)
            : IntStream.of(Integer.parseInt(match.group(3)));
    return years
        .mapToObj(year -> day.atYear(year).atTime(time).atZone(now.getZone()).toInstant())
        .min(Comparator.comparingLong(at -> Math.abs(at.getEpochSecond() - now.toEpochSecond())))
        .orElseThrow();
  }
}
