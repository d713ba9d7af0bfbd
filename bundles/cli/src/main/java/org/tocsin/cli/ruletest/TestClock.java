package org.tocsin.cli.ruletest;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.tocsin.config.read.Setting;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;

/** Reads and shows the times of a test, which are epoch milliseconds. */
record TestClock(Instant start, ZoneId zone) {
  static final Duration MAX_LENGTH = Duration.ofDays(3_660);

  /** Reads a duration since the start, a time on the day of the start, or a date and time. */
  long read(Setting at) {
    Instant time;
    if (at.text().matches("\\d\\d?:.*")) {
      time = LocalDate.ofInstant(start, zone).atTime(at.time()).atZone(zone).toInstant();
    } else {
      time =
          Durations.parse(at.text())
              .map(start::plus)
              .or(() -> Moments.parse(at.text(), zone))
              .orElseThrow(
                  () ->
                      at.mistake(
                          Names.quote(at.text())
                              + " is not a time such as 5m, 14:30 or 2026-03-04 14:30"));
    }
    if (time.isBefore(start)) {
      throw at.mistake(
          "this is before the test's start, " + Moments.format(start.toEpochMilli(), zone));
    }
    return within(at, time.toEpochMilli());
  }

  /** Returns a time, or refuses the setting that leads to it if the test would be too long. */
  long within(Setting cause, long time) {
    if (time - start.toEpochMilli() > MAX_LENGTH.toMillis()) {
      throw cause.mistake("a test covers at most " + MAX_LENGTH.toDays() + " days");
    }
    return time;
  }

  String show(long time) {
    return Durations.format(Duration.ofMillis(time - start.toEpochMilli()))
        + " ("
        + Moments.format(time, zone)
        + ")";
  }
}
