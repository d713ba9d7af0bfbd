package org.tocsin.core.schedule;

import java.time.DayOfWeek;
import java.time.MonthDay;
import java.util.Comparator;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A day that counts as another day of the week.
 *
 * @param year empty for every year
 * @param sameAs null for a holiday, on which no schedule is open
 * @param group the only group of templates that it applies to, or null for all
 */
public record SpecialDay(
    OptionalInt year,
    MonthDay day,
    @Nullable DayOfWeek sameAs,
    @Nullable String group,
    String description) {

  /** Orders the entries for one date: an exact one first, then one made for the group. */
  static final Comparator<SpecialDay> PRECEDENCE =
      Comparator.comparing((SpecialDay entry) -> entry.year.isEmpty())
          .thenComparing(entry -> entry.group == null);
}
