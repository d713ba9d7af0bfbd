package org.tocsin.core.schedule;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Finds the next moment at which a rule about local times gives a certain answer. */
final class WallClock {
  private static final int HORIZON_DAYS = 400;

  private WallClock() {}

  /**
   * Returns the first instant after {@code now} that passes a test whose answer changes only at the
   * given times of day, at midnight, or when the clocks change. If there is none for over a year,
   * returns the moment at which to ask again.
   */
  static Instant next(
      Instant now, ZoneId zone, Collection<LocalTime> edges, Predicate<Instant> test) {
    LocalDate today = LocalDate.ofInstant(now, zone);
    for (int offset = 0; offset < HORIZON_DAYS; offset++) {
      for (Instant candidate : candidates(today.plusDays(offset), zone, edges)) {
        if (candidate.isAfter(now) && test.test(candidate)) {
          return candidate;
        }
      }
    }
    return now.plus(Duration.ofDays(HORIZON_DAYS - 2L));
  }

  private static Set<Instant> candidates(LocalDate day, ZoneId zone, Collection<LocalTime> edges) {
    Set<Instant> candidates = new TreeSet<>();
    Instant start = day.atStartOfDay(zone).toInstant();
    candidates.add(start);
    for (LocalTime edge : edges) {
      LocalDateTime local = day.atTime(edge);
      zone.getRules()
          .getValidOffsets(local)
          .forEach(offset -> candidates.add(local.toInstant(offset)));
    }
    ZoneOffsetTransition change = zone.getRules().nextTransition(start);
    if (change != null && LocalDate.ofInstant(change.getInstant(), zone).equals(day)) {
      candidates.add(change.getInstant());
    }
    return candidates;
  }
}
