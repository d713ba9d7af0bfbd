package org.tocsin.input.pandora;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** Reads the timestamps of one file. A time of null stands for the moment of arrival. */
final class AgentClock {
  private static final Pattern STAMP =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?: ++|T)(\\d\\d?):(\\d\\d?):(\\d\\d?)(?:\\.\\d++)?"
              + " ?(Z|[-+]\\d\\d:?\\d\\d)?");
  private static final String AUTO = "AUTO";
  private static final int SECONDS_PER_HOUR = 3600;
  private static final int MAX_OFFSET_HOURS = 26;

  private final ZonedDateTime now;
  private final Duration offset;
  private final boolean stated;
  private final @Nullable Instant fileTime;

  AgentClock(Element root, @Nullable Instant modified, ZonedDateTime now) throws BadFileException {
    this.now = now;
    offset = offset(root.attribute("timezone_offset"));
    String stamp = root.attribute("timestamp");
    stated = !stamp.isEmpty() && !stamp.equalsIgnoreCase(AUTO);
    try {
      fileTime = stamp.isEmpty() ? modified : read(stamp);
    } catch (DateTimeException e) {
      throw new BadFileException("timestamp: " + e.getMessage(), e);
    }
  }

  /** Tells whether the file says when it was made. */
  boolean isStated() {
    return stated;
  }

  @Nullable Instant fileTime() {
    return fileTime;
  }

  /**
   * Reads a timestamp.
   *
   * @throws DateTimeException if it is none
   */
  @Nullable Instant read(String stamp) {
    if (stamp.equalsIgnoreCase(AUTO)) {
      return null;
    }
    Matcher parts = STAMP.matcher(stamp);
    if (!parts.matches()) {
      throw new DateTimeException(Names.quote(stamp) + " is not YYYY/MM/DD HH:MM:SS or AUTO");
    }
    int[] at = IntStream.rangeClosed(1, 6).map(i -> Integer.parseInt(parts.group(i))).toArray();
    LocalDateTime local = LocalDateTime.of(at[0], at[1], at[2], at[3], at[4], at[5]);
    return parts.group(7) == null
        ? nearest(local.plus(offset).atZone(now.getZone()))
        : local.toInstant(ZoneOffset.of(parts.group(7)));
  }

  /** When clocks go back, taking the first of two readings would make an hour's samples late. */
  private Instant nearest(ZonedDateTime time) {
    Instant first = time.withEarlierOffsetAtOverlap().toInstant();
    Instant second = time.withLaterOffsetAtOverlap().toInstant();
    Instant halfway = first.plus(Duration.between(first, second).dividedBy(2));
    return now.toInstant().isBefore(halfway) ? first : second;
  }

  private static Duration offset(String text) throws BadFileException {
    double hours = text.isEmpty() ? 0 : Numbers.parse(Value.of(text)).orElse(Double.MAX_VALUE);
    if (Math.abs(hours) > MAX_OFFSET_HOURS) {
      throw new BadFileException("timezone_offset: " + Names.quote(text) + " is not in hours");
    }
    return Duration.ofSeconds(Math.round(hours * SECONDS_PER_HOUR));
  }
}
