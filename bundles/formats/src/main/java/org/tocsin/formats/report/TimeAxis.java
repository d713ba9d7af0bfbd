package org.tocsin.formats.report;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Moments;

/** A period, laid out from one horizontal position to another. */
record TimeAxis(long from, long to, ZoneId zone, double left, double right) {
  private static final int MAX_TICKS = 9;
  private static final List<Duration> STEPS =
      Stream.of("1s 5s 15s 30s 1m 2m 5m 10m 15m 30m 1h 2h 3h 6h 12h 1d 2d 4d 7d 14d".split(" ", -1))
          .map(step -> Durations.parse(step).orElseThrow())
          .toList();

  double x(long time) {
    return left + (right - left) * (time - from) / Math.max(1, to - from);
  }

  String spell(long time) {
    return Moments.format(time, zone);
  }

  /** Returns round times of the zone's own clock. */
  List<Tick> ticks() {
    LocalDateTime start = LocalDateTime.ofInstant(Instant.ofEpochMilli(from), zone);
    long least = (to - from) / MAX_TICKS;
    Optional<Duration> step = STEPS.stream().filter(one -> one.toMillis() >= least).findFirst();
    if (step.isEmpty()) {
      long months = least / ChronoUnit.MONTHS.getDuration().toMillis() + 1;
      LocalDateTime month = start.toLocalDate().withDayOfMonth(1).atStartOfDay();
      return within(Stream.iterate(month, time -> time.plusMonths(months)), "MMM uuuu", "MMM uuuu");
    }
    return within(
        Stream.iterate(start.toLocalDate().atStartOfDay(), time -> time.plus(step.get())),
        "d MMM",
        step.get().toMinutes() == 0 ? "HH:mm:ss" : "HH:mm");
  }

  private List<Tick> within(Stream<LocalDateTime> times, String atMidnight, String otherwise) {
    return times
        .map(time -> time.atZone(zone))
        .dropWhile(time -> time.toInstant().toEpochMilli() < from)
        .takeWhile(time -> time.toInstant().toEpochMilli() <= to)
        .distinct()
        .map(
            time ->
                new Tick(
                    x(time.toInstant().toEpochMilli()),
                    DateTimeFormatter.ofPattern(
                            time.toLocalTime().equals(LocalTime.MIDNIGHT) ? atMidnight : otherwise,
                            Locale.ENGLISH)
                        .format(time)))
        .toList();
  }

  record Tick(double x, String label) {}
}
