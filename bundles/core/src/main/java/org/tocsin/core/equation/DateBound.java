package org.tocsin.core.equation;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;

/**
 * One end of a {@code time_interval}.
 *
 * @param first the first moment that the date names; fields that recur hold placeholders
 * @param finest years, months or days if the date names a whole one, and otherwise milliseconds
 * @param offset overrides the configured zone, for a date that does not recur
 */
record DateBound(Cycle cycle, LocalDateTime first, ChronoUnit finest, @Nullable ZoneOffset offset) {
  private static final long MINUTE = 60_000;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;

  /** Positions in a year give every month the same room, so they do not depend on the year. */
  private static final long MONTH = 31 * DAY;

  /** How often a date recurs. */
  enum Cycle {
    NEVER,
    YEAR,
    MONTH,
    WEEK,
    DAY,
    HOUR,
    MINUTE;

    String frequency() {
      return this == NEVER ? "once" : "every " + Names.of(this);
    }

    /** Places a moment on the scale of {@link DateBound#asStart} and {@link DateBound#asEnd}. */
    long position(long timeMillis, ZoneId zone) {
      return this == NEVER
          ? timeMillis
          : onWallClock(this, LocalDateTime.ofInstant(Instant.ofEpochMilli(timeMillis), zone));
    }
  }

  /** Returns the first position inside an interval that starts here. */
  long asStart(ZoneId zone) {
    return cycle == Cycle.NEVER ? epochMillis(first, zone) : onWallClock(cycle, first);
  }

  /** Returns the first position outside an interval that ends here. */
  long asEnd(ZoneId zone) {
    if (isMoment()) {
      return asStart(zone);
    }
    return cycle == Cycle.NEVER
        ? epochMillis(first.plus(1, finest), zone)
        : asStart(zone) + (finest == ChronoUnit.MONTHS ? MONTH : DAY);
  }

  /** Tells whether the interval from here to an end is empty whatever the configured zone. */
  boolean leavesNothingBefore(DateBound end) {
    return Stream.of(ZoneOffset.MIN, ZoneOffset.MAX)
        .allMatch(
            zone ->
                cycle == Cycle.NEVER
                    ? end.asEnd(zone) <= asStart(zone)
                    : end.isMoment() && end.asEnd(zone) == asStart(zone));
  }

  @Override
  public String toString() {
    String time = isMoment() ? " " + first.toLocalTime() : "";
    String day = finest == ChronoUnit.MONTHS ? "" : first.getDayOfMonth() + " ";
    String date = day + Names.of(first.getMonth());
    return switch (cycle) {
      case NEVER ->
          finest == ChronoUnit.YEARS
              ? Integer.toString(first.getYear())
              : date + " " + first.getYear() + time + (offset == null ? "" : offset.getId());
      case YEAR -> date + time;
      case MONTH -> first.getDayOfMonth() + time;
      case WEEK -> Names.of(first.getDayOfWeek()) + time;
      case DAY -> time.strip();
      case HOUR -> first.getMinute() + " m " + first.getSecond() + " s";
      case MINUTE -> first.getSecond() + " s";
    };
  }

  private boolean isMoment() {
    return finest == ChronoUnit.MILLIS;
  }

  private long epochMillis(LocalDateTime local, ZoneId zone) {
    return local.atZone(offset == null ? zone : offset).toInstant().toEpochMilli();
  }

  private static long onWallClock(Cycle cycle, LocalDateTime local) {
    long inDay = local.toLocalTime().toNanoOfDay() / 1_000_000;
    long inMonth = local.getDayOfMonth() * DAY + inDay;
    return switch (cycle) {
      case NEVER, YEAR -> local.getMonthValue() * MONTH + inMonth;
      case MONTH -> inMonth;
      case WEEK -> local.getDayOfWeek().getValue() * DAY + inDay;
      case DAY -> inDay;
      case HOUR -> inDay % HOUR;
      case MINUTE -> inDay % MINUTE;
    };
  }
}
