package org.tocsin.command.mail.chart;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Chart;

/** A chart for tests. */
public record History(ZonedDateTime from, ZonedDateTime to, List<Point> points, List<Band> bands)
    implements Chart {
  private static final ZonedDateTime END =
      ZonedDateTime.parse("2026-03-04T11:02+01:00[Europe/Paris]");

  /** Spreads samples evenly over a day, the last at its end. */
  public static History of(int count, IntToDoubleFunction value) {
    return of(Duration.ofDays(1), count, value);
  }

  static History of(Duration period, int count, IntToDoubleFunction value) {
    List<Point> points =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Point(
                        END.toInstant().minusMillis(period.toMillis() * (count - 1 - i) / count),
                        value.applyAsDouble(i)))
            .toList();
    return new History(END.minus(period), END, points, List.of());
  }

  History withBands() {
    return new History(
        from,
        to,
        points,
        List.of(
            new Band(Priority.WARNING, 70, 90),
            new Band(Priority.CRITICAL, 90, Double.POSITIVE_INFINITY)));
  }

  @Override
  public String title() {
    return "web-1 <cpu>";
  }

  @Override
  public String unit() {
    return "%";
  }
}
