package org.tocsin.core.text;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Points in time as people and programs write them. */
public final class Moments {
  /** What {@link #parse} takes, for error messages. */
  public static final String FORMS = "2026-03-04T10:02:00Z, 2026-03-04 10:02 or Unix seconds";

  private static final DateTimeFormatter PLAIN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter ABBREVIATION =
      DateTimeFormatter.ofPattern("z", Locale.ENGLISH);
  private static final Pattern UNIX = Pattern.compile("\\d{1,19}(\\.\\d{1,9})?");
  private static final Pattern CALENDAR =
      Pattern.compile(
          "(?i)(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)"
              + "(?:(?:T| +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?"
              + "(?: ?(?<half>[AP])\\.?M\\b\\.?)? ?"
              + "(?:(?:UTC|GMT)?(?<offset>[-+]\\d\\d?|[-+]\\d\\d:?\\d\\d)"
              + "(?:\\[[\\w/+-]+]| [A-Z]{3,5})?|(?<name>[A-Z]{1,5}))?)?");

  /** As seconds this is the year 5138; as milliseconds, 1973. So it goes on for finer units. */
  private static final BigDecimal TOO_MANY_SECONDS = BigDecimal.valueOf(100_000_000_000L);

  private Moments() {}

  /**
   * Reads ISO 8601 and its looser spellings, a date with its month's English name, one with the
   * year last that can be read in only one way, or Unix time in seconds down to nanoseconds.
   *
   * @param zone applies if the text names none
   * @return empty if the text is none of these
   */
  public static Optional<Instant> parse(String text, ZoneId zone) {
    return parse(text, zone, null);
  }

  /** Reads the same, and any date with the year last if its order is given. */
  public static Optional<Instant> parse(String text, ZoneId zone, @Nullable DateOrder order) {
    String bare = text.strip();
    Matcher usual = CALENDAR.matcher(bare);
    if (usual.matches()) {
      return instant(usual, zone);
    }
    Optional<String> compact = DateSpellings.compact(bare);
    if (compact.isEmpty() && UNIX.matcher(bare).matches()) {
      return Optional.of(unix(new BigDecimal(bare)));
    }
    return compact
        .or(() -> DateSpellings.yearFirst(bare, order))
        .map(CALENDAR::matcher)
        .filter(Matcher::matches)
        .flatMap(parts -> instant(parts, zone));
  }

  /** Spells a time as {@code 2026-03-04 10:02:00}. */
  public static String format(long epochMillis, ZoneId zone) {
    return PLAIN.format(Instant.ofEpochMilli(epochMillis).atZone(zone));
  }

  private static Instant unix(BigDecimal count) {
    BigDecimal seconds = count;
    while (seconds.compareTo(TOO_MANY_SECONDS) >= 0) {
      seconds = seconds.movePointLeft(3);
    }
    return Instant.ofEpochMilli(seconds.movePointRight(3).longValue());
  }

  private static Optional<Instant> instant(Matcher parts, ZoneId zone) {
    try {
      LocalDateTime local = local(parts);
      String offset = parts.group("offset");
      String name = parts.group("name");
      if (offset != null) {
        return Optional.of(local.toInstant(ZoneOffset.of(offset)));
      }
      return name == null
          ? Optional.of(local.atZone(zone).toInstant())
          : abbreviated(local, name.toUpperCase(Locale.ROOT), zone);
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }

  /** Many an abbreviation stands for several zones, so only the given zone's own are taken. */
  private static Optional<Instant> abbreviated(LocalDateTime local, String name, ZoneId zone) {
    if (name.equals("Z") || name.equals("UTC") || name.equals("GMT")) {
      return Optional.of(local.toInstant(ZoneOffset.UTC));
    }
    return Stream.of(local.atZone(zone), local.atZone(zone).withLaterOffsetAtOverlap())
        .filter(time -> ABBREVIATION.format(time).equals(name))
        .map(ZonedDateTime::toInstant)
        .findFirst();
  }

  private static LocalDateTime local(Matcher parts) {
    String fraction = requireNonNullElse(parts.group(7), "");
    return LocalDateTime.of(
        part(parts, 1),
        part(parts, 2),
        part(parts, 3),
        hour(part(parts, 4), parts.group("half")),
        part(parts, 5),
        part(parts, 6),
        Integer.parseInt((fraction + "000000000").substring(0, 9)));
  }

  private static int hour(int written, @Nullable String half) {
    if (half == null) {
      return written;
    }
    if (written > 12) {
      throw new DateTimeException("half a day has no hour " + written);
    }
    return written % 12 + (half.equalsIgnoreCase("P") ? 12 : 0);
  }

  private static int part(Matcher parts, int group) {
    return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
  }
}
