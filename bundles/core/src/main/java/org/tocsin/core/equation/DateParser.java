package org.tocsin.core.equation;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;

/** Reads one bound of a {@code time_interval}, in LogTrend's spellings or ISO 8601. */
final class DateParser {
  private static final String FORMS =
      "\"14/09/2001 13:00:00\", \"24 april\", \"monday 9 h\" or \"9 h 24 m\"";

  /** Stands in for a year that is not given: it has a 29 February, and starts on a Monday. */
  private static final int ANY_YEAR = 2024;

  private static final Pattern SEPARATORS = Pattern.compile("[\\s,]*+");
  private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d)(?:-(\\d\\d)t?)?");
  private static final Pattern ISO_BASIC =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:t(\\d\\d)(\\d\\d)(\\d\\d)?)?");
  private static final Pattern SLASHED =
      Pattern.compile("(\\d\\d?)/(\\d\\d?)(?:/(\\d{4}))?(?![\\d/])");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?(?!\\d)");
  private static final Pattern OFFSET = Pattern.compile("(?:z|utc|([-+]\\d\\d(?::?\\d\\d)?))$");
  private static final Pattern HOURS = Pattern.compile("(\\d\\d?)\\s*+(?:hours?|hrs?|h)(?![a-z])");
  private static final Pattern MINUTES =
      Pattern.compile("(\\d\\d?)\\s*+(?:minutes?|mins?|mn|m)(?![a-z])");
  private static final Pattern SECONDS =
      Pattern.compile("(\\d\\d?)\\s*+(?:seconds?|secs?|s)(?![a-z])");
  private static final Pattern YEAR = Pattern.compile("(\\d{4})(?!\\d)");
  private static final Pattern BARE = Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?(?!\\d)");
  private static final Pattern NAME = Pattern.compile("([a-z]{3,}+)\\.?");

  /** From the coarsest to the finest. */
  private enum Field {
    YEAR,
    MONTH,
    DAY,
    WEEKDAY,
    HOUR,
    MINUTE,
    SECOND
  }

  private final Token token;
  private final String text;
  private final Matcher match;
  private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
  private int at;
  private int nanos;
  private @Nullable ZoneOffset offset;

  private DateParser(Token token) {
    this.token = token;
    text = token.lowerCase().strip();
    match = SEPARATORS.matcher(text);
  }

  static DateBound parse(Token token) {
    if (token.kind() != Token.Kind.TEXT) {
      throw token.insteadOf("a quoted date such as " + FORMS);
    }
    DateParser parser = new DateParser(token);
    try {
      while (parser.accept(SEPARATORS) && parser.at < parser.text.length()) {
        parser.readPart();
      }
      return parser.bound();
    } catch (DateTimeException outOfRange) {
      throw parser.error("does not exist; dates are day/month/year, and hours go from 0 to 23");
    }
  }

  private void readPart() {
    if (accept(CLOCK)) {
      String fraction = match.group(4);
      nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
      store(Field.HOUR, Field.MINUTE, Field.SECOND);
    } else if (has(Field.HOUR) && accept(OFFSET)) {
      offset = match.group(1) == null ? ZoneOffset.UTC : ZoneOffset.of(match.group(1));
    } else if (accept(ISO_DATE) || accept(ISO_BASIC)) {
      store(Field.YEAR, Field.MONTH, Field.DAY, Field.HOUR, Field.MINUTE, Field.SECOND);
    } else if (accept(SLASHED)) {
      store(Field.DAY, Field.MONTH, Field.YEAR);
    } else if (accept(NAME)) {
      readName(match.group(1));
    } else {
      store(acceptNumber());
    }
  }

  private Field acceptNumber() {
    if (accept(HOURS)) {
      return Field.HOUR;
    }
    if (accept(MINUTES)) {
      return Field.MINUTE;
    }
    if (accept(SECONDS)) {
      return Field.SECOND;
    }
    if (accept(YEAR)) {
      return Field.YEAR;
    }
    boolean afterHours = text.substring(0, at).stripTrailing().matches("(?s).*\\d\\s*h(ours?)?");
    boolean afterIsoDate = text.startsWith("t", at - 1) && has(Field.YEAR);
    if (!accept(BARE)) {
      throw notADate();
    }
    if (afterIsoDate) {
      return Field.HOUR;
    }
    return afterHours ? Field.MINUTE : Field.DAY;
  }

  private void readName(String word) {
    List<String> known = new ArrayList<>();
    for (Month month : Month.values()) {
      known.add(Names.of(month));
      if (Names.of(month).startsWith(word)) {
        put(Field.MONTH, month.getValue());
        return;
      }
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      known.add(Names.of(day));
      if (Names.of(day).startsWith(word)) {
        put(Field.WEEKDAY, day.getValue());
        return;
      }
    }
    throw error("has the unknown word " + Names.quote(word) + Names.suggestion(word, known));
  }

  private DateBound bound() {
    if (fields.isEmpty()) {
      throw notADate();
    }
    DateBound.Cycle cycle = cycle();
    requireNoGap(cycle);
    int day = get(cycle == DateBound.Cycle.WEEK ? Field.WEEKDAY : Field.DAY, 1);
    LocalDate date = LocalDate.of(get(Field.YEAR, ANY_YEAR), get(Field.MONTH, 1), day);
    if (has(Field.WEEKDAY) && date.getDayOfWeek().getValue() != get(Field.WEEKDAY, 0)) {
      throw error("is a " + Names.of(date.getDayOfWeek()) + "; correct the weekday or remove it");
    }
    if (offset != null && cycle != DateBound.Cycle.NEVER) {
      throw error("recurs, so it follows the configured time zone; remove the offset");
    }
    return new DateBound(cycle, moment(date, cycle), finest(), offset);
  }

  private LocalDateTime moment(LocalDate date, DateBound.Cycle cycle) {
    int hour = get(Field.HOUR, 0);
    int minute = get(Field.MINUTE, 0);
    int second = get(Field.SECOND, 0);
    if (hour == 24 && minute == 0 && second == 0) {
      // The end of a day. That of a date which recurs depends on the length of the month.
      if (cycle == DateBound.Cycle.YEAR || cycle == DateBound.Cycle.MONTH) {
        throw error("ends its day; write the day without a time");
      }
      return date.plusDays(1).atStartOfDay();
    }
    return date.atTime(hour, minute, second, nanos);
  }

  private DateBound.Cycle cycle() {
    return switch (Collections.min(fields.keySet())) {
      case YEAR -> DateBound.Cycle.NEVER;
      case MONTH -> DateBound.Cycle.YEAR;
      case DAY -> DateBound.Cycle.MONTH;
      case WEEKDAY -> DateBound.Cycle.WEEK;
      case HOUR -> DateBound.Cycle.DAY;
      case MINUTE -> DateBound.Cycle.HOUR;
      case SECOND -> DateBound.Cycle.MINUTE;
    };
  }

  private ChronoUnit finest() {
    return switch (Collections.max(fields.keySet())) {
      case YEAR -> ChronoUnit.YEARS;
      case MONTH -> ChronoUnit.MONTHS;
      case DAY, WEEKDAY -> ChronoUnit.DAYS;
      case HOUR, MINUTE, SECOND -> ChronoUnit.MILLIS;
    };
  }

  private void requireNoGap(DateBound.Cycle cycle) {
    if (has(Field.WEEKDAY) && cycle != DateBound.Cycle.WEEK && cycle != DateBound.Cycle.NEVER) {
      throw error("has a weekday but no year; remove the weekday, or give the whole date");
    }
    for (Field field : Field.values()) {
      boolean inside =
          field.compareTo(Collections.min(fields.keySet())) > 0
              && field.compareTo(Collections.max(fields.keySet())) < 0;
      if (inside && field != Field.WEEKDAY && !has(field)) {
        throw error("skips the " + Names.of(field) + "; add it");
      }
    }
  }

  private boolean accept(Pattern pattern) {
    boolean found = match.usePattern(pattern).region(at, text.length()).lookingAt();
    if (found) {
      at = match.end();
    }
    return found;
  }

  /** Takes the groups of the last match, in order, as these fields. */
  private void store(Field... groups) {
    for (int group = 0; group < Math.min(groups.length, match.groupCount()); group++) {
      String digits = match.group(group + 1);
      if (digits != null) {
        put(groups[group], Integer.parseInt(digits));
      }
    }
  }

  private void put(Field field, int value) {
    if (fields.put(field, value) != null) {
      throw error("gives the " + Names.of(field) + " twice; write it like " + FORMS);
    }
  }

  private boolean has(Field field) {
    return fields.containsKey(field);
  }

  private int get(Field field, int otherwise) {
    return fields.getOrDefault(field, otherwise);
  }

  private EquationException notADate() {
    return error("is not a date; write it like " + FORMS);
  }

  private EquationException error(String predicate) {
    return token.error(Names.quote(token.text()) + " " + predicate);
  }
}
