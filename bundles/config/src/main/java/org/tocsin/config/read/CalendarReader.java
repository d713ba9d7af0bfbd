package org.tocsin.config.read;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tocsin.config.ical.IcalendarDays;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.schedule.Calendar;
import org.tocsin.core.schedule.SpecialDay;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;

/** Reads calendars, with the special days that are listed in them, beside them or in .ics files. */
final class CalendarReader {
  private static final String DAY_KEYS = "date ics ics_text same_as group";
  private static final String HOLIDAY = "holiday";
  private static final List<String> MEANINGS =
      Stream.concat(Arrays.stream(DayOfWeek.values()).map(Names::of), Stream.of(HOLIDAY)).toList();
  private static final Pattern DATE = Pattern.compile("(\\d{4}|\\*)-(\\d\\d)-(\\d\\d)");

  private final Context context;
  private final Attachments attachments;
  private final ZoneId zone;

  CalendarReader(Context context, Attachments attachments, ZoneId zone) {
    this.context = context;
    this.attachments = attachments;
    this.zone = zone;
  }

  Map<String, Calendar> readAll() {
    Map<String, List<SpecialDay>> days = context.byName(DefinitionKind.CALENDAR, this::ownDays);
    for (Map.Entry<String, List<SpecialDay>> added :
        context.each(DefinitionKind.SPECIAL_DAY, this::addedDays)) {
      days.computeIfAbsent(added.getKey(), any -> new ArrayList<>()).addAll(added.getValue());
    }
    Map<String, Calendar> calendars = new HashMap<>();
    days.forEach((name, list) -> calendars.put(name, new Calendar(name, list)));
    return calendars;
  }

  private List<SpecialDay> ownDays(Item item) {
    List<SpecialDay> days = new ArrayList<>();
    Section.of(item, "days")
        .list("days")
        .forEach(day -> days.addAll(days(day.section("description " + DAY_KEYS))));
    return days;
  }

  private Map.Entry<String, List<SpecialDay>> addedDays(Item item) {
    Section section = Section.of(item, "calendar " + DAY_KEYS);
    return Map.entry(
        context.refer(DefinitionKind.CALENDAR, section.required("calendar")), days(section));
  }

  private List<SpecialDay> days(Section section) {
    section.excludes("date", "ics", "ics_text");
    section.excludes("ics", "ics_text");
    String meaning = section.get("same_as").map(word -> word.oneOf(MEANINGS)).orElse(HOLIDAY);
    DayOfWeek sameAs =
        meaning.equals(HOLIDAY) ? null : DayOfWeek.valueOf(meaning.toUpperCase(Locale.ROOT));
    String group =
        section.get("group").map(name -> context.mention(DefinitionKind.GROUP, name)).orElse(null);
    Optional<Setting> imported = section.get("ics").or(() -> section.get("ics_text"));
    if (imported.isPresent()) {
      return icalendar(imported.get()).entrySet().stream()
          .map(
              day ->
                  new SpecialDay(
                      OptionalInt.of(day.getKey().getYear()),
                      MonthDay.from(day.getKey()),
                      sameAs,
                      group,
                      day.getValue()))
          .toList();
    }
    Setting date = section.required("date");
    Matcher parts = DATE.matcher(usualSpelling(date.text()));
    if (!parts.matches()) {
      throw date.wrongDate("a date such as 2026-05-01, or \"*-05-01\" for every year");
    }
    OptionalInt year =
        parts.group(1).equals("*")
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(parts.group(1)));
    try {
      // 2000 is a leap year, so *-02-29 passes.
      LocalDate day =
          LocalDate.of(
              year.orElse(2000),
              Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)));
      return List.of(
          new SpecialDay(year, MonthDay.from(day), sameAs, group, section.text("description")));
    } catch (DateTimeException e) {
      throw date.mistake("there is no day " + date.text());
    }
  }

  /** A bare number is left as it is, since Unix time names no day. */
  private static String usualSpelling(String date) {
    return Moments.parse(date, ZoneOffset.UTC)
        .filter(time -> !date.matches("[\\d]{1,7}|\\d{9,}"))
        .map(time -> LocalDateTime.ofInstant(time, ZoneOffset.UTC))
        .filter(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT))
        .map(time -> time.toLocalDate().toString())
        .orElse(date);
  }

  private SortedMap<LocalDate, String> icalendar(Setting setting) {
    SortedMap<LocalDate, String> days;
    if (setting.key().equals("ics_text") && setting.node() instanceof Node.Scalar inline) {
      days = IcalendarDays.read(inline.place() + ", in the iCalendar text", inline.text(), zone);
    } else {
      Attachments.File file = attachments.beside(setting.node().place(), setting.text());
      days = IcalendarDays.read(file.name(), file.text(), zone);
    }
    if (days.isEmpty()) {
      context.warn(setting, "no event in it covers a whole day");
    }
    return days;
  }
}
