package org.tocsin.core.schedule;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;

/**
 * When a template is in force. After midnight, an overnight range belongs to the new day.
 *
 * @param group the template's group, which selects special days
 */
public record Schedule(List<Slot> slots, Calendar calendar, @Nullable String group) {
  public static final Schedule ALWAYS =
      new Schedule(
          List.of(new Slot(EnumSet.allOf(DayOfWeek.class), Hours.ALL_DAY)), Calendar.NONE, null);

  public Schedule {
    slots = List.copyOf(slots);
  }

  public boolean isOpen(Instant time, ZoneId zone) {
    LocalDateTime local = LocalDateTime.ofInstant(time, zone);
    SpecialDay special = calendar.on(local.toLocalDate(), group).orElse(null);
    DayOfWeek day = special == null ? local.getDayOfWeek() : special.sameAs();
    return day != null
        && slots.stream()
            .anyMatch(
                slot -> slot.days().contains(day) && slot.hours().covers(local.toLocalTime()));
  }

  /** Returns when it next opens or, if that is over a year away, when to ask again. */
  public Instant nextOpening(Instant now, ZoneId zone) {
    List<LocalTime> edges = slots.stream().map(slot -> slot.hours().from()).toList();
    return WallClock.next(now, zone, edges, time -> isOpen(time, zone));
  }

  /** Says why it is closed at a time, naming the special day if there is one. */
  public String whyClosed(Instant time, ZoneId zone) {
    LocalDate date = LocalDate.ofInstant(time, zone);
    return "it is off schedule"
        + calendar.on(date, group).map(day -> describe(date, day)).orElse("");
  }

  private String describe(LocalDate date, SpecialDay day) {
    String title = day.description().isEmpty() ? "" : " (" + day.description() + ")";
    String meaning = day.sameAs() == null ? "holiday" : Names.of(day.sameAs());
    return ", as "
        + date
        + title
        + " is a "
        + meaning
        + " in the calendar "
        + Names.quote(calendar.name());
  }

  /** Some hours of some days. */
  public record Slot(Set<DayOfWeek> days, Hours hours) {
    public Slot {
      days = Set.copyOf(days);
    }
  }
}
