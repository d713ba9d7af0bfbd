package org.tocsin.command.mail.chart;

import java.time.Instant;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Chart;

/** Lays out and draws one chart: bands, grid, labels and the line, from back to front. */
public final class Plot {
  /** The width at which to show the picture, which has twice the pixels for sharp screens. */
  public static final int DISPLAY_WIDTH = 640;

  private static final int WIDTH = 2 * DISPLAY_WIDTH;
  private static final int HEIGHT = 480;
  private static final double TOP = 24;
  private static final double BOTTOM = HEIGHT - 52;
  private static final double RIGHT = WIDTH - 24;
  private static final double PADDING = 14;

  private static final int LINE = 0x1F6FEB;
  private static final int LABEL = 0x57606A;
  private static final int WARNING = 0xE8A200;
  private static final int CRITICAL = 0xDA3633;

  private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
  private final TimeAxis times;
  private final ValueAxis values;
  private final List<Tick> valueTicks;
  private final double left;

  private Plot(Chart chart, List<Chart.Point> points) {
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(Chart.Point::value).summaryStatistics();
    for (Chart.Band band : chart.bands()) {
      Stream.of(band.min(), band.max()).filter(Double::isFinite).forEach(range::accept);
    }
    boolean blank = range.getCount() == 0;
    // A band that starts at the very top would otherwise have no height.
    boolean hidden = chart.bands().stream().anyMatch(band -> band.min() >= range.getMax());
    double headroom = hidden ? range.getMax() / 50 - range.getMin() / 50 : 0;
    times = new TimeAxis(chart.from(), chart.to());
    values =
        blank
            ? ValueAxis.covering(0, 1)
            : ValueAxis.covering(range.getMin(), range.getMax() + headroom);
    valueTicks =
        values.ticks().stream().map(tick -> blank ? new Tick(tick.fraction(), "") : tick).toList();
    left =
        2 * PADDING
            + valueTicks.stream()
                .mapToDouble(tick -> Lettering.width(tick.label()))
                .max()
                .orElse(0);
  }

  /** Returns the chart's samples that are finite and within its period. */
  public static List<Chart.Point> drawable(Chart chart) {
    Instant from = chart.from().toInstant();
    Instant to = chart.to().toInstant();
    return chart.points().stream()
        .filter(point -> Double.isFinite(point.value()))
        .filter(point -> !point.time().isBefore(from) && !point.time().isAfter(to))
        .toList();
  }

  /** Draws a chart's {@link #drawable} samples. */
  public static byte[] png(Chart chart, List<Chart.Point> points) {
    Plot plot = new Plot(chart, points);
    chart.bands().stream()
        .sorted(Comparator.comparing(Chart.Band::severity))
        .forEachOrdered(plot::band);
    plot.grid();
    plot.series(points);
    return plot.canvas.png();
  }

  private void band(Chart.Band band) {
    int colour = band.severity() == Priority.CRITICAL ? CRITICAL : WARNING;
    canvas.fill(left, y(band.max()), RIGHT, y(band.min()), 0xFFFFFF, 1);
    canvas.fill(left, y(band.max()), RIGHT, y(band.min()), colour, 0.13);
    for (double edge : List.of(band.min(), band.max())) {
      for (double x = left; Double.isFinite(edge) && x < RIGHT; x += 20) {
        canvas.fill(x, y(edge) - 1, Math.min(x + 12, RIGHT), y(edge) + 1, colour, 1);
      }
    }
  }

  private void grid() {
    for (Tick tick : valueTicks) {
      double y = BOTTOM - tick.fraction() * (BOTTOM - TOP);
      canvas.fill(left, y - 1, RIGHT, y + 1, LABEL, tick.fraction() == 0 ? 0.5 : 0.12);
      Lettering.write(
          canvas, tick.label(), left - PADDING - Lettering.width(tick.label()), y, LABEL);
    }
    for (Tick tick : times.ticks()) {
      double x = left + tick.fraction() * (RIGHT - left);
      double width = Lettering.width(tick.label());
      canvas.fill(x - 1, TOP, x + 1, BOTTOM, LABEL, 0.07);
      canvas.fill(x - 1, BOTTOM + 1, x + 1, BOTTOM + 9, LABEL, 0.5);
      Lettering.write(
          canvas,
          tick.label(),
          Math.max(2, Math.min(x - width / 2, WIDTH - width - 2)),
          BOTTOM + 28,
          LABEL);
    }
  }

  private void series(List<Chart.Point> points) {
    List<Spot> spots =
        points.stream()
            .map(
                point ->
                    new Spot(
                        left + times.fraction(point.time()) * (RIGHT - left), y(point.value())))
            .toList();
    double thickness = spots.size() > DISPLAY_WIDTH ? 2 : 3.2;
    for (List<Spot> line : Trace.lines(spots)) {
      shadeBelow(line);
      boolean speck = line.get(line.size() - 1).x() - line.get(0).x() < 2 && line.size() < 3;
      canvas.stroke(line, speck ? 7 : thickness, LINE);
    }
    if (!spots.isEmpty()) {
      List<Spot> latest = List.of(spots.get(spots.size() - 1));
      canvas.stroke(latest, 19, 0xFFFFFF);
      canvas.stroke(latest, 13, LINE);
    }
  }

  private void shadeBelow(List<Spot> line) {
    for (int i = 1; i < line.size(); i++) {
      Spot from = line.get(i - 1);
      Spot to = line.get(i);
      for (double x = Math.ceil(from.x()); x < to.x(); x++) {
        double y = from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
        canvas.fill(x, y, x + 1, BOTTOM, LINE, 0.09);
      }
    }
  }

  private double y(double value) {
    return BOTTOM - values.fraction(value) * (BOTTOM - TOP);
  }
}
