package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tocsin.core.schedule.Period;
import org.tocsin.core.schedule.Schedule;

/** Schedules, special days and recurring downtimes follow the wall clock of the defined zone. */
class SchedulesTest {
  private static final ZoneId WARSAW = ZoneId.of("Europe/Warsaw");

  @ParameterizedTest
  @ValueSource(strings = {"2020-03-27T00:00:00Z", "2020-10-23T00:00:00Z"})
  void everyMinuteAroundAClockChangeIsJudgedByTheWallClock(String start) {
    for (List<String> hours :
        List.of(List.of("02:30", "04:00"), List.of("22:00", "02:30"), List.of("00:00", "24:00"))) {
      Schedule schedule =
          schedule(
              "{days: [saturday, sunday], from: '"
                  + hours.get(0)
                  + "', to: '"
                  + hours.get(1)
                  + "'}",
              "");
      Instant opening = null;
      for (int minute = 4 * 24 * 60; minute >= 0; minute--) {
        Instant time = Instant.parse(start).plus(Duration.ofMinutes(minute));
        ZonedDateTime local = time.atZone(WARSAW);
        String clock = local.toLocalTime().toString();
        boolean from = clock.compareTo(hours.get(0)) >= 0;
        boolean to = clock.compareTo(hours.get(1)) < 0;
        boolean open =
            local.getDayOfWeek().getValue() >= 6
                && (hours.get(0).compareTo(hours.get(1)) < 0 ? from && to : from || to);
        assertThat(schedule.isOpen(time, WARSAW)).as("%s in %s", local, hours).isEqualTo(open);
        if (!open && opening != null) {
          assertThat(schedule.nextOpening(time, WARSAW)).isEqualTo(opening);
        }
        opening = open ? time : opening;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-02T08:59:59Z,false",
    "2026-03-02T09:00:00Z,true",
    "2026-03-02T12:00:00Z,true",
    "2026-03-02T12:00:01Z,false",
    "2026-03-03T09:00:00Z,false",
    "2026-03-03T23:59:59Z,true"
  })
  void eachDayHasItsOwnSlotsWhichIncludeTheirLastSecond(Instant time, boolean open) {
    Schedule schedule =
        schedule(
            "{slots: [{days: monday, from: '09:00', to: '12:00'}, {days: tuesday, from: '20:00', to: '24:00'}]}",
            "");
    assertThat(schedule.isOpen(time, ZoneOffset.UTC)).isEqualTo(open);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-05-01,false",
    "2028-05-01,true",
    "2026-03-07,true",
    "2026-03-04,false",
    "2026-03-05,true"
  })
  void anExactDayBeatsAYearlyOneAndAnotherGroupsDoesNotCount(LocalDate date, boolean open) {
    Schedule schedule =
        schedule(
            "{days: [monday, tuesday, wednesday, thursday, friday], calendar: c}",
            """
            calendars:
              - name: c
                days:
                  - {date: "*-05-01", same_as: sunday}
                  - {date: 2028-05-01, same_as: tuesday}
                  - {date: 2026-03-07, same_as: monday}
            special_days:
              - {calendar: c, date: 2026-03-04, group: ours}
              - {calendar: c, date: 2026-03-05, group: theirs}
            """);
    assertThat(schedule.isOpen(date.atTime(12, 0).toInstant(ZoneOffset.UTC), ZoneOffset.UTC))
        .isEqualTo(open);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "days: friday, from: '22:00', to: '02:00' | 2026-03-06T22:00:00Z | 2026-03-07T02:00:00Z",
        "days: [saturday, sunday]                 | 2026-03-07T00:00:00Z | 2026-03-09T00:00:00Z",
        "from_day: 30, to_day: 2, from: '08:00', to: '06:00' | 2026-03-30T08:00:00Z | 2026-04-02T06:00:00Z",
        "from_day: 15                             | 2026-03-15T00:00:00Z | 2026-03-16T00:00:00Z"
      })
  void aRecurringDowntimeStartsAndEndsOnTime(String keys, Instant start, Instant end) {
    Period period =
        Run.load("downtimes: [{name: d, agent: web, " + keys + "}]").downtimes().get(0).period();
    assertThat(period.nextChange(Run.START, ZoneOffset.UTC)).contains(start);
    assertThat(period.covers(start, ZoneOffset.UTC)).isTrue();
    assertThat(period.nextChange(start, ZoneOffset.UTC)).contains(end);
  }

  private static Schedule schedule(String keys, String more) {
    return Run.load(
            "templates: [{name: t, group: ours, condition: always, schedule: "
                + keys
                + "}]\n"
                + more)
        .templates()
        .get("t")
        .schedule();
  }
}
