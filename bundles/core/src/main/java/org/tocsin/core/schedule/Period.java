package org.tocsin.core.schedule;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** When a downtime applies. Its start is included and its end is not. */
public sealed interface Period {

  boolean covers(Instant time, ZoneId zone);

  /** Returns when {@link #covers} next changes its answer, or when to ask again. */
  Optional<Instant> nextChange(Instant now, ZoneId zone);

  /** A single stretch of time. */
  record Once(Instant from, Instant to) implements Period {
    @Override
    public boolean covers(Instant time, ZoneId zone) {
      return !time.isBefore(from) && time.isBefore(to);
    }

    @Override
    public Optional<Instant> nextChange(Instant now, ZoneId zone) {
      return Stream.of(from, to).filter(now::isBefore).findFirst();
    }
  }

  /** A period that starts and ends at the same times of day again and again. */
  sealed interface Recurring extends Period {
    Hours hours();

    @Override
    default Optional<Instant> nextChange(Instant now, ZoneId zone) {
      boolean active = covers(now, zone);
      List<LocalTime> edges = List.of(hours().from(), hours().to());
      return Optional.of(WallClock.next(now, zone, edges, time -> covers(time, zone) != active));
    }
  }

  /** Every week. An overnight range belongs to the day on which it starts. */
  record Weekly(Set<DayOfWeek> days, Hours hours) implements Recurring {
    @Override
    public boolean covers(Instant time, ZoneId zone) {
      LocalDateTime local = LocalDateTime.ofInstant(time, zone);
      DayOfWeek started =
          local.getDayOfWeek().minus(hours.isCarriedOver(local.toLocalTime()) ? 1 : 0);
      return hours.covers(local.toLocalTime()) && days.contains(started);
    }
  }

  /** Every month, from a day and time to a day and time. A day that a month lacks is its last. */
  record Monthly(int fromDay, int toDay, Hours hours) implements Recurring {
    @Override
    public boolean covers(Instant time, ZoneId zone) {
      LocalDateTime local = LocalDateTime.ofInstant(time, zone);
      YearMonth month = YearMonth.from(local);
      return startedIn(month, local) || startedIn(month.minusMonths(1), local);
    }

    private boolean startedIn(YearMonth month, LocalDateTime local) {
      LocalDateTime start = day(month, fromDay).atTime(hours.from());
      LocalDateTime end =
          day(toDay < fromDay ? month.plusMonths(1) : month, toDay).atTime(hours.to());
      if (hours.to().equals(LocalTime.MIDNIGHT) || !end.isAfter(start)) {
        end = end.plusDays(1);
      }
      return !local.isBefore(start) && local.isBefore(end);
    }

    private static LocalDate day(YearMonth month, int day) {
      return month.atDay(Math.min(day, month.lengthOfMonth()));
    }
  }
}
