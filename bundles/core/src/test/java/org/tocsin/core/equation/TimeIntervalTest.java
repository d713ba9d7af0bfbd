package org.tocsin.core.equation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tocsin.api.Value;

class TimeIntervalTest {
  private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      friday 14 september 2001 13 hours 00 minutes 00 seconds | 2001 | 2001-09-14T13:00 | 2002-01-01T00:00
      fri 14 sep 2001 13 h 00 m 00 s | 14/09/2001 | 2001-09-14T13:00 | 2001-09-15T00:00
      14/09/2001 13:00:00 | september 2001 | 2001-09-14T13:00 | 2001-10-01T00:00
      2000 | Tue 24 april 2001 9 hours 24 min 30 sec | 2000-01-01T00:00 | 2001-04-24T09:24:30
      2000 | 2000 | 2000-01-01T00:00 | 2001-01-01T00:00
      2001-09-14T13:00:00.5Z | 2001-09-14T13:00-05:00 | 2001-09-14T15:00:00.5 | 2001-09-14T20:00
      2001-09 | 20010914T1330 | 2001-09-01T00:00 | 2001-09-14T13:30
      2001-09-14T13 | 2001-09-14 24:00 | 2001-09-14T13:00 | 2001-09-15T00:00
      24 april | 24 april | 2031-04-24T00:00 | 2031-04-25T00:00
      december | february | 2023-12-01T00:00 | 2024-03-01T00:00
      24/12 18:00 | Jan 2nd | 2025-12-24T18:00 | 2026-01-03T00:00
      1 feb | 29 feb | 2025-02-01T00:00 | 2025-03-01T00:00
      24 | 24 | 2025-06-24T00:00 | 2025-06-25T00:00
      24 10 hours | 2 | 2025-02-24T10:00 | 2025-03-03T00:00
      25 | 31 | 2025-04-25T00:00 | 2025-05-01T00:00
      friday | monday | 2025-06-06T00:00 | 2025-06-10T00:00
      saturday | sunday | 2025-06-07T00:00 | 2025-06-09T00:00
      monday 9 h | monday 12 h | 2025-06-09T09:00 | 2025-06-09T12:00
      9 h 24 m | 17h30 | 2025-06-09T09:24 | 2025-06-09T17:30
      22 h | 6 h | 2025-03-29T22:00 | 2025-03-30T06:00
      22 h | 6 h | 2025-10-25T22:00 | 2025-10-26T06:00
      18 h | 24 h | 2025-06-09T18:00 | 2025-06-10T00:00
      55 m | 5 m 30 s | 2025-06-09T09:55 | 2025-06-09T10:05:30
      """)
  void coversFromItsStartToJustBeforeItsEnd(
      String start, String end, LocalDateTime first, LocalDateTime after) {
    Equation written =
        Equation.parse("equal(a, 1) AND time_interval('" + start + "', '" + end + "')");
    long from = first.atZone(PARIS).toInstant().toEpochMilli();
    long to = after.atZone(PARIS).toInstant().toEpochMilli();
    for (Equation equation : List.of(written, Equation.parse(written.toString()))) {
      EquationRun run = equation.start(PARIS, List.of(Duration.ofMinutes(5)));
      List<Boolean> answers = new ArrayList<>();
      for (long time : new long[] {from - 1, from, to - 1, to}) {
        run.sample(0, time, Value.of(1));
        answers.add(run.evaluate());
      }
      assertThat(answers).containsExactly(false, true, true, false);
    }
  }
}
