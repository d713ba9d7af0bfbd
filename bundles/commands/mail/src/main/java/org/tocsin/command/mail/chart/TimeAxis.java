package org.tocsin.command.mail.chart;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The horizontal axis, labelled at round times of the local clock. */
record TimeAxis(ZonedDateTime from, ZonedDateTime to) {
  private static final int MAX_TICKS = 7;
  private static final int DAY = 24 * 60;
  private static final List<Integer> STEP_MINUTES =
      List.of(1, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, DAY, 2 * DAY, 7 * DAY, 14 * DAY);
  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

  double fraction(Instant time) {
    double period = (double) Math.max(1, Duration.between(from, to).toMillis());
    return (double) (time.toEpochMilli() - from.toInstant().toEpochMilli()) / period;
  }

  /** Returns the ticks. Midnight shows its date, and any other time its hour and minute. */
  List<Tick> ticks() {
    long least = Duration.between(from, to).toMinutes() / MAX_TICKS;
    long step =
        STEP_MINUTES.stream()
            .mapToLong(Integer::longValue)
            .filter(minutes -> minutes >= least)
            .findFirst()
            .orElse((least / DAY + 1) * DAY);
    List<Tick> ticks = new ArrayList<>();
    for (LocalDateTime local = from.toLocalDate().atStartOfDay();
        !local.atZone(from.getZone()).isAfter(to);
        local = local.plusMinutes(step)) {
      ZonedDateTime time = local.atZone(from.getZone());
      boolean skippedByTheClock = step < DAY && !time.toLocalDateTime().equals(local);
      if (!time.isBefore(from) && !skippedByTheClock) {
        boolean midnight = local.getHour() == 0 && local.getMinute() == 0;
        ticks.add(
            new Tick(
                fraction(time.toInstant()),
                midnight ? local.toLocalDate().toString() : CLOCK.format(local)));
      }
    }
    return ticks;
  }
}
