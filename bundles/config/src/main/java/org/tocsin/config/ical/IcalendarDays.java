package org.tocsin.config.ical;

import static java.util.Objects.requireNonNullElse;

import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.ParseWarning;
import biweekly.io.text.ICalReader;
import biweekly.property.ExceptionDates;
import biweekly.property.RecurrenceDates;
import biweekly.property.RecurrenceRule;
import biweekly.util.DateTimeComponents;
import biweekly.util.Frequency;
import biweekly.util.ICalDate;
import biweekly.util.Recurrence;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Date;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Place;
import org.tocsin.core.text.Names;

/**
 * Finds the days that the events of a calendar cover from midnight to midnight. An hour's meeting
 * covers none, so it cannot silence a day's alerts.
 *
 * <p>Times are taken by the wall clock as written, whatever zone they name, except that UTC times
 * are moved to the zone of the definitions. Recurrences are followed to the end of 2099.
 */
public final class IcalendarDays {
  private static final int MAX_DAYS = 100_000;
  private static final int MAX_INTERVAL = 10_000;
  private static final LocalDate HORIZON = LocalDate.of(2100, 1, 1);
  private static final TimeZone UTC = TimeZone.getTimeZone(ZoneOffset.UTC);
  private static final Set<String> DATED =
      Set.of("DTSTART", "DTEND", "DURATION", "RRULE", "RDATE", "EXDATE", "RECURRENCE-ID");

  /** The library's codes for a time zone that it does not know, which does not matter here. */
  private static final Set<Integer> ZONE_WARNINGS = Set.of(37, 38, 39, 43);

  /** The library takes blanks at the end of a line for data. Before a fold, they are. */
  private static final Pattern TRAILING_BLANKS =
      Pattern.compile("(?<=\\S)[ \\t]++(?=\\z|(?>\\r\\n|[\\r\\n])(?![ \\t]))");

  private final String source;
  private final ZoneId zone;
  private final SortedMap<LocalDate, String> days = new TreeMap<>();
  private final IdentityHashMap<VEvent, Integer> lines = new IdentityHashMap<>();
  private int budget = MAX_DAYS;

  /** The line of the event in hand. */
  private int line = 1;

  private IcalendarDays(String source, ZoneId zone) {
    this.source = source;
    this.zone = zone;
  }

  /**
   * Returns each covered day with the title of its event.
   *
   * @throws Mistake if the text is not a calendar, or a date or rule in it cannot be read
   */
  public static SortedMap<LocalDate, String> read(String source, String text, ZoneId zone) {
    IcalendarDays reader = new IcalendarDays(source, zone);
    List<VEvent> events = reader.parse(text);
    reader.locate(events, text);
    try {
      Map<String, Set<LocalDate>> moved = reader.movedInstances(events);
      events.stream()
          .filter(event -> event.getStatus() == null || !event.getStatus().isCancelled())
          .forEach(
              event ->
                  reader.add(
                      event,
                      event.getRecurrenceId() == null
                          ? moved.getOrDefault(uid(event), Set.of())
                          : Set.of()));
    } catch (DateTimeException
        | IllegalArgumentException
        | ArithmeticException
        | IndexOutOfBoundsException e) {
      throw reader.mistake(
          reader.line, "an event has a date or rule that cannot be followed: " + e.getMessage());
    }
    return reader.days;
  }

  private List<VEvent> parse(String text) {
    if (!text.toUpperCase(Locale.ROOT).contains("END:VCALENDAR")) {
      throw mistake(1, "this is not a whole iCalendar file: END:VCALENDAR is missing");
    }
    List<VEvent> events = new ArrayList<>();
    try (ICalReader reader = new ICalReader(tidied(text))) {
      for (ICalendar calendar = reader.readNext(); calendar != null; calendar = reader.readNext()) {
        reader.getWarnings().forEach(this::refuseIfDated);
        events.addAll(calendar.getEvents());
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw mistake(line, "this is not an iCalendar file: " + e.getMessage());
    }
    return events;
  }

  /** Zones play no part here, so the library is kept from following their unchecked rules. */
  private static String tidied(String text) {
    return TRAILING_BLANKS
        .matcher(text)
        .replaceAll("")
        .replaceAll("(?im):[ \\t]*VTIMEZONE$", ":X-ZONE");
  }

  /** The library keeps no lines, but gives the events in the order of the text. */
  private void locate(List<VEvent> events, String text) {
    List<String> all = text.lines().toList();
    List<Integer> starts =
        IntStream.rangeClosed(1, all.size())
            .filter(number -> all.get(number - 1).strip().equalsIgnoreCase("BEGIN:VEVENT"))
            .boxed()
            .toList();
    if (starts.size() > events.size()) {
      throw mistake(1, "an event is not ended, or is outside BEGIN:VCALENDAR and END:VCALENDAR");
    }
    IntStream.range(0, starts.size())
        .forEach(index -> lines.put(events.get(index), starts.get(index)));
  }

  private void refuseIfDated(ParseWarning warning) {
    String property = requireNonNullElse(warning.getPropertyName(), "").toUpperCase(Locale.ROOT);
    if (DATED.contains(property)
        && !ZONE_WARNINGS.contains(requireNonNullElse(warning.getCode(), 0))) {
      throw mistake(
          requireNonNullElse(warning.getLineNumber(), line),
          property + ": " + warning.getMessage());
    }
  }

  private Map<String, Set<LocalDate>> movedInstances(List<VEvent> events) {
    return events.stream()
        .filter(event -> event.getRecurrenceId() != null)
        .collect(
            Collectors.groupingBy(
                IcalendarDays::uid, Collectors.mapping(this::replacedDay, Collectors.toSet())));
  }

  private LocalDate replacedDay(VEvent event) {
    line = lines.getOrDefault(event, 1);
    if (event.getRecurrenceId().getParameter("RANGE") != null) {
      throw mistake(line, "RECURRENCE-ID with a RANGE is not supported; split the series in two");
    }
    return local(event.getRecurrenceId().getValue()).toLocalDate();
  }

  private void add(VEvent event, Set<LocalDate> moved) {
    line = lines.getOrDefault(event, 1);
    String title =
        event.getSummary() == null ? "" : requireNonNullElse(event.getSummary().getValue(), "");
    if (event.getDateStart() == null) {
      throw mistake(line, "the event " + Names.quote(title) + " has no DTSTART");
    }
    LocalDateTime start = local(event.getDateStart().getValue());
    Duration length = length(event, start);
    LocalDate firstWhole = start.minusNanos(1).toLocalDate().plusDays(1);
    long count = ChronoUnit.DAYS.between(firstWhole, start.plus(length).toLocalDate());
    if (count <= 0) {
      return;
    }
    Set<LocalDate> starts = starts(event, start);
    starts.removeAll(moved);
    for (LocalDate day : starts) {
      spend(count);
      LocalDate first = day.plusDays(ChronoUnit.DAYS.between(start.toLocalDate(), firstWhole));
      first.datesUntil(first.plusDays(count)).forEach(covered -> days.putIfAbsent(covered, title));
    }
  }

  private Duration length(VEvent event, LocalDateTime start) {
    Duration length = Duration.ZERO;
    if (event.getDateEnd() != null) {
      LocalDateTime end = local(event.getDateEnd().getValue());
      // Some programs end a whole day a minute or a second short of midnight.
      length =
          Duration.between(
              start, end.getHour() == 23 && end.getMinute() == 59 ? end.plusMinutes(1) : end);
    } else if (event.getDuration() != null) {
      length = Duration.ofMillis(event.getDuration().getValue().toMillis());
    }
    return length.isZero() && !event.getDateStart().getValue().hasTime()
        ? Duration.ofDays(1)
        : length;
  }

  private Set<LocalDate> starts(VEvent event, LocalDateTime start) {
    Set<LocalDate> starts = new TreeSet<>(Set.of(start.toLocalDate()));
    for (RecurrenceRule rule : event.getProperties(RecurrenceRule.class)) {
      follow(rule.getValue(), start, starts);
    }
    for (RecurrenceDates extra : event.getRecurrenceDates()) {
      if (!extra.getPeriods().isEmpty()) {
        throw mistake(line, "RDATE with a PERIOD is not supported; list the dates");
      }
      extra.getDates().forEach(date -> starts.add(local(date).toLocalDate()));
    }
    for (ExceptionDates excluded : event.getExceptionDates()) {
      excluded.getValues().forEach(date -> starts.remove(local(date).toLocalDate()));
    }
    return starts;
  }

  /**
   * Follows a rule in UTC, where every day is as long as any other and the JVM's zone is no part.
   */
  private void follow(Recurrence rule, LocalDateTime start, Set<LocalDate> starts) {
    if (rule.getFrequency() == null
        || EnumSet.of(Frequency.SECONDLY, Frequency.MINUTELY, Frequency.HOURLY)
            .contains(rule.getFrequency())) {
      throw mistake(line, "a whole-day event must recur daily, weekly, monthly or yearly");
    }
    refuseOutOfRange(rule);
    LocalDate last =
        rule.getUntil() == null ? HORIZON : lastDay(rule.getUntil(), start.toLocalTime());
    LocalDate first = start.toLocalDate();
    Recurrence endless = new Recurrence.Builder(rule).until((ICalDate) null).build();
    Iterator<Date> dates =
        endless.getDateIterator(Date.from(first.atStartOfDay(ZoneOffset.UTC).toInstant()), UTC);
    while (dates.hasNext()) {
      LocalDate day = LocalDate.ofInstant(dates.next().toInstant(), ZoneOffset.UTC);
      if (day.isAfter(last) || !day.isBefore(HORIZON)) {
        return;
      }
      spend(1);
      starts.add(day);
    }
  }

  /** The library checks none of this, and would fail or give other days. */
  private void refuseOutOfRange(Recurrence rule) {
    if (rule.getXRules().getOrDefault("RSCALE", List.of()).stream()
        .anyMatch(scale -> !scale.equalsIgnoreCase("GREGORIAN"))) {
      throw mistake(line, "RRULE: only the Gregorian calendar is supported; list the dates");
    }
    requireWithin("INTERVAL", Stream.ofNullable(rule.getInterval()).toList(), 1, MAX_INTERVAL);
    requireWithin("BYMONTH", rule.getByMonth(), 1, 12);
    requireWithin("BYMONTHDAY", rule.getByMonthDay(), -31, 31);
    requireWithin("BYYEARDAY", rule.getByYearDay(), -366, 366);
    requireWithin("BYWEEKNO", rule.getByWeekNo(), -53, 53);
    requireWithin("BYSETPOS", rule.getBySetPos(), -366, 366);
  }

  private void requireWithin(String part, List<Integer> numbers, int min, int max) {
    if (numbers.stream().anyMatch(number -> number < min || number > max || number == 0)) {
      throw mistake(
          line,
          "RRULE: "
              + part
              + " must be from "
              + min
              + " to "
              + max
              + (min < 0 ? ", and not 0" : ""));
    }
  }

  /**
   * An end in UTC stands for the start of the last occurrence (Outlook) or the last second of its
   * day (Google), in the calendar's zone. Where that is not the definitions' zone, it is taken to
   * be within twelve hours of UTC.
   */
  private LocalDate lastDay(ICalDate until, LocalTime start) {
    LocalDateTime here = local(until);
    LocalTime meant = here.getSecond() == 59 ? LocalTime.of(23, 59, 59) : start;
    if (!until.getRawComponents().isUtc() || here.toLocalTime().equals(meant)) {
      return here.toLocalDate();
    }
    return LocalDateTime.ofInstant(until.toInstant(), ZoneOffset.UTC)
        .minusSeconds(meant.toSecondOfDay())
        .plusHours(12)
        .toLocalDate();
  }

  private LocalDateTime local(ICalDate date) {
    DateTimeComponents raw = date.getRawComponents();
    LocalDateTime written =
        LocalDateTime.of(
            raw.getYear(),
            raw.getMonth(),
            raw.getDate(),
            raw.getHour(),
            raw.getMinute(),
            Math.min(raw.getSecond(), 59));
    return raw.isUtc() ? LocalDateTime.ofInstant(written.toInstant(ZoneOffset.UTC), zone) : written;
  }

  private void spend(long count) {
    if (count > budget) {
      throw mistake(line, "the events add up to more than " + MAX_DAYS + " days and occurrences");
    }
    budget -= (int) count;
  }

  private Mistake mistake(int at, String cause) {
    return new Mistake(new Place(source, at), cause);
  }

  private static String uid(VEvent event) {
    return event.getUid() == null ? "" : requireNonNullElse(event.getUid().getValue(), "");
  }
}
