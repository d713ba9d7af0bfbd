package org.tocsin.config.read;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Downtime;
import org.tocsin.core.schedule.Calendar;
import org.tocsin.core.schedule.Hours;
import org.tocsin.core.schedule.Period;
import org.tocsin.core.schedule.Schedule;
import org.tocsin.core.text.Glob;

/** Reads schedules and downtimes. */
final class TimeReader {
  private final Context context;
  private final Map<String, Calendar> calendars;
  private final ZoneId zone;

  TimeReader(Context context, Map<String, Calendar> calendars, ZoneId zone) {
    this.context = context;
    this.calendars = calendars;
    this.zone = zone;
  }

  Schedule schedule(Setting setting, @Nullable String group) {
    Section section = setting.section("days from to slots calendar");
    section.excludes("slots", "days", "from", "to");
    Calendar calendar =
        section
            .get("calendar")
            .map(name -> calendars.get(context.refer(DefinitionKind.CALENDAR, name)))
            .orElse(Calendar.NONE);
    List<Schedule.Slot> slots =
        section.has("slots")
            ? section.list("slots").stream().map(TimeReader::slot).toList()
            : List.of(new Schedule.Slot(days(section), hours(section)));
    if (slots.stream().allMatch(slot -> slot.days().isEmpty())) {
      context.warn(setting, "it has no day, so it is never open");
    }
    return new Schedule(slots, calendar, group);
  }

  Downtime downtime(Item item) {
    Section section = Section.of(item, "kind agent group module from to days from_day to_day");
    return context.from(
        section,
        new Downtime(
            item.name(),
            section
                .get("kind")
                .map(word -> word.oneOf(Downtime.Kind.class))
                .orElse(Downtime.Kind.QUIET),
            context.agents(section),
            section.get("module").map(Setting::glob).orElse(Glob.ALL),
            period(section)));
  }

  private Period period(Section section) {
    section.excludes("days", "from_day", "to_day");
    if (section.has("days")) {
      return new Period.Weekly(days(section), hours(section));
    }
    if (section.has("from_day") || section.has("to_day")) {
      int first = section.required("from_day").integer(1, 31);
      return new Period.Monthly(
          first,
          section.get("to_day").map(day -> day.integer(1, 31)).orElse(first),
          hours(section));
    }
    Instant from = section.required("from").instant(zone);
    Instant to = section.required("to").instant(zone);
    if (!to.isAfter(from)) {
      throw section.required("to").mistake("the end is not after the start");
    }
    return new Period.Once(from, to);
  }

  /** As in Pandora FMS, a slot includes its last second and does not wrap. */
  private static Schedule.Slot slot(Setting setting) {
    Section section = setting.section("days from to");
    Hours hours = hours(section);
    boolean toEndOfDay = hours.to().equals(LocalTime.MIDNIGHT);
    if (hours.from().isAfter(hours.to()) && !toEndOfDay) {
      throw section
          .required("to")
          .mistake(
              "a slot cannot run past midnight; write one that ends at 24:00 and one that starts at 00:00");
    }
    boolean asWritten = toEndOfDay || hours.from().equals(hours.to());
    return new Schedule.Slot(
        days(section), asWritten ? hours : new Hours(hours.from(), hours.to().plusSeconds(1)));
  }

  private static Set<DayOfWeek> days(Section section) {
    return section.has("days")
        ? section.list("days").stream()
            .map(day -> day.oneOf(DayOfWeek.class))
            .collect(Collectors.toSet())
        : EnumSet.allOf(DayOfWeek.class);
  }

  private static Hours hours(Section section) {
    return new Hours(
        section.get("from").map(Setting::time).orElse(LocalTime.MIDNIGHT),
        section.get("to").map(Setting::time).orElse(LocalTime.MIDNIGHT));
  }
}
