package org.tocsin.core.text;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Points in time as people and programs write them. */
public final class Moments {
  /** What {@link #parse} takes, for error messages. */
  public static final String FORMS = "2026-03-04T10:02:00Z, 2026-03-04 10:02 or Unix seconds";

  private static final DateTimeFormatter PLAIN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final Pattern UNIX = Pattern.compile("\\d{1,14}(\\.\\d{1,9})?");
  private static final Pattern CALENDAR =
      Pattern.compile(
          "(?i)(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)"
              + "(?:(?:T| +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
              + " ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?");

  /** As seconds this is the year 5138; as milliseconds, 1973. */
  private static final BigDecimal FIRST_MILLISECOND_COUNT = BigDecimal.valueOf(100_000_000_000L);

  private Moments() {}

  /**
   * Reads ISO 8601, the same with a blank or slashes, or Unix time in seconds or milliseconds.
   *
   * @param zone applies if the text names none
   * @return empty if the text is none of these
   */
  public static Optional<Instant> parse(String text, ZoneId zone) {
    String bare = text.strip();
    if (UNIX.matcher(bare).matches()) {
      BigDecimal count = new BigDecimal(bare);
      boolean millis = count.compareTo(FIRST_MILLISECOND_COUNT) >= 0;
      return Optional.of(Instant.ofEpochMilli(count.movePointRight(millis ? 0 : 3).longValue()));
    }
    Matcher parts = CALENDAR.matcher(bare);
    try {
      return parts.matches() ? Optional.of(instant(parts, zone)) : Optional.empty();
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Spells a time as {@code 2026-03-04 10:02:00}. */
  public static String format(long epochMillis, ZoneId zone) {
    return PLAIN.format(Instant.ofEpochMilli(epochMillis).atZone(zone));
  }

  private static Instant instant(Matcher parts, ZoneId zone) {
    String fraction = requireNonNullElse(parts.group(7), "");
    int nanos = Integer.parseInt((fraction + "000000000").substring(0, 9));
    LocalDateTime local =
        LocalDateTime.of(
            part(parts, 1),
            part(parts, 2),
            part(parts, 3),
            part(parts, 4),
            part(parts, 5),
            part(parts, 6),
            nanos);
    String offset = parts.group(8);
    if (offset == null) {
      return local.atZone(zone).toInstant();
    }
    return OffsetDateTime.of(
            local, Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset))
        .toInstant();
  }

  private static int part(Matcher parts, int group) {
    return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
  }
}
