package org.tocsin.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TimeZone;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.config.ical.IcalendarDays;

class IcalendarTest {
  @ParameterizedTest
  @CsvSource({
    "UTC,UTC",
    "UTC,Europe/Berlin",
    "Asia/Seoul,UTC",
    "Asia/Seoul,America/New_York",
    "America/Santiago,Asia/Seoul"
  })
  void theDaysAreTheSameInEveryZone(String ofJvm, ZoneId ofDefinitions) {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone(ofJvm));
    try {
      assertThat(days(Fixtures.resource("outlook.ics").replace("\n", "\r\n"), ofDefinitions))
          .isEqualTo(
              "2026-03-28 2026-03-29 2026-03-30 2026-05-01 2026-07-03 2026-07-16 2026-07-31");
      assertThat(days(Fixtures.resource("google.ics"), ofDefinitions))
          .isEqualTo(
              "2026-01-05 2026-02-06 2026-04-05 2026-08-01 2026-08-02 2026-11-26 2026-11-27 2028-11-23 2028-11-24");
    } finally {
      TimeZone.setDefault(before);
    }
  }

  @Test
  void unfoldsTitles() {
    assertThat(IcalendarDays.read("a.ics", Fixtures.resource("outlook.ics"), ZoneOffset.UTC))
        .containsValue("Fête du travail");
    assertThat(IcalendarDays.read("a.ics", Fixtures.resource("google.ics"), ZoneOffset.UTC))
        .containsValue("Thanksgiving, and the day after");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DTSTART;VALUE=DATE:20260501                                      | 2026-05-01
          DTSTART:20260501 DURATION:P2D                                    | 2026-05-01 2026-05-02
          DTSTART:20260501T000000 DTEND:20260501T235959                    | 2026-05-01
          DTSTART:20260501T120000 DTEND:20260503T120000                    | 2026-05-02
          DTSTART:20260430T220000Z DTEND:20260501T220000Z                  | 2026-05-01
          DTSTART;TZID=Nowhere:20260501T000000 DURATION:P1D                | 2026-05-01
          DTSTART;VALUE=DATE:20260501 RDATE;VALUE=DATE:20260601,20260701   | 2026-05-01 2026-06-01 2026-07-01
          DTSTART;VALUE=DATE:20920229 RRULE:FREQ=YEARLY                    | 2092-02-29 2096-02-29
          DTSTART;VALUE=DATE:20260501 RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30 | 2026-05-01
          """)
  void findsWholeDays(String properties, String expected) {
    assertThat(days(event(properties), ZoneId.of("Europe/Berlin"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SUMMARY:Lost                                                | a.ics:3: the event 'Lost' has no DTSTART
          DTSTART:tomorrow                                            | a.ics:4: DTSTART
          DTSTART;VALUE=DATE:20260230                                 | a.ics:3: an event has a date
          DTSTART:20260501 RRULE:FREQ=SOMETIMES                       | a.ics:5: RRULE
          DTSTART:20260501 RRULE:FREQ=SECONDLY                        | a.ics:3: a whole-day event must recur daily
          DTSTART:20260501 RRULE:FREQ=MONTHLY;BYMONTH=13              | a.ics:3: RRULE: BYMONTH must be from 1 to 12
          DTSTART:20260501 RRULE:FREQ=YEARLY;RSCALE=CHINESE           | a.ics:3: RRULE: only the Gregorian calendar
          DTSTART:20260501 DTEND:99990101                             | a.ics:3: the events add up to more than 100000
          DTSTART:20260501 RECURRENCE-ID;RANGE=THISANDFUTURE:20260430 | a.ics:3: RECURRENCE-ID with a RANGE
          DTSTART:20260501 RDATE;VALUE=PERIOD:20260601T000000Z/P1D    | a.ics:3: RDATE with a PERIOD
          """)
  void refusesWhatItCannotFollow(String properties, String error) {
    assertThatThrownBy(() -> days(event(properties), ZoneOffset.UTC)).hasMessageStartingWith(error);
  }

  @Test
  void ignoresBlanksAtTheEndsOfLines() {
    String clean = Fixtures.resource("outlook.ics");

    assertThat(days(clean.replace("\n", "  \r\n"), ZoneOffset.UTC))
        .isEqualTo(days(clean, ZoneOffset.UTC));
  }

  @Test
  void refusesHalfAFile() {
    assertThatThrownBy(
            () -> days(Fixtures.resource("google.ics").substring(0, 400), ZoneOffset.UTC))
        .hasMessageContaining("END:VCALENDAR is missing");
  }

  private static String event(String properties) {
    return ("BEGIN:VCALENDAR VERSION:2.0 BEGIN:VEVENT " + properties + " END:VEVENT END:VCALENDAR")
        .replace(" ", "\r\n");
  }

  private static String days(String text, ZoneId zone) {
    return IcalendarDays.read("a.ics", text, zone).keySet().stream()
        .map(LocalDate::toString)
        .collect(Collectors.joining(" "));
  }
}
