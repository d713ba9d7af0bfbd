package org.tocsin.formats.report;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tocsin.core.replay.Plot;
import org.tocsin.core.state.Point;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/** The upper part of a chart: a module's values, against its limits. */
final class SeriesDrawing {
  static final double TOP = 12;
  static final double BOTTOM = 172;

  private static final int MAX_LIMITS = 8;
  private static final int MAX_NAME = 14;
  private static final double LINE_HEIGHT = 14;

  private final Markup out;
  private final List<Point> points;
  private final List<Line> lines;
  private final TimeAxis times;
  private final ValueAxis values;

  SeriesDrawing(Markup out, Plot plot, TimeAxis times) {
    this.out = out;
    this.times = times;
    points = plot.points();
    lines = lines(plot);
    values =
        ValueAxis.fitting(
            points.stream()
                .mapToDouble(point -> Numbers.leading(point.value()))
                .summaryStatistics(),
            lines.stream().map(line -> line.limit().value()).toList(),
            TOP,
            BOTTOM);
  }

  void draw() {
    for (double tick : values.ticks()) {
      across("grid", values.y(tick));
      out.leaf("text", "end", Words.number(tick), "x", times.left() - 8, "y", values.y(tick) + 4);
    }
    out.leaf("path", "series", "", "d", path());
    double labelled = TOP - LINE_HEIGHT;
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      double lowest = BOTTOM - (lines.size() - 1 - index) * LINE_HEIGHT;
      labelled = Math.min(lowest, Math.max(labelled + LINE_HEIGHT, values.y(line.limit().value())));
      draw(line, labelled);
    }
  }

  private void draw(Line line, double labelY) {
    Plot.Limit limit = line.limit();
    String style = line.side().isEmpty() ? Names.of(limit.kind()) : line.side();
    String beyond = limit.value() > values.high() ? "↑ " : limit.value() < values.low() ? "↓ " : "";
    if (beyond.isEmpty()) {
      across("limit " + style, values.y(limit.value()));
    }
    String side = line.side().isEmpty() ? "" : " (" + line.side() + ")";
    out.open("text", style, "x", times.right() + 8, "y", labelY + 4);
    out.leaf("title", "", limit.name() + side + ": " + Numbers.format(limit.value()));
    out.leaf("tspan", "strong", beyond + Words.number(limit.value()));
    out.text(Words.cut(limit.name(), MAX_NAME) + side);
    out.close();
  }

  private void across(String styles, double y) {
    out.leaf("line", styles, "", "x1", times.left(), "x2", times.right(), "y1", y, "y2", y);
  }

  /** The line breaks where the module was silent for much longer than is usual for it. */
  private String path() {
    long[] gaps =
        IntStream.range(1, points.size())
            .mapToLong(i -> points.get(i).time() - points.get(i - 1).time())
            .sorted()
            .toArray();
    long silence =
        Math.max(
            gaps.length == 0 ? 0 : 5 * gaps[gaps.length / 2], (times.to() - times.from()) / 100);
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      String position =
          Markup.coordinate(times.x(point.time()))
              + " "
              + Markup.coordinate(values.y(Numbers.leading(point.value())));
      boolean starts = i == 0 || point.time() - points.get(i - 1).time() > silence;
      path.append(starts ? "M" + position + "h0" : "L" + position);
    }
    return path.toString();
  }

  /** Returns the limits, the highest first. One that both sides share is drawn once. */
  private static List<Line> lines(Plot plot) {
    List<Plot.Limit> live = plot.live().limits();
    List<Plot.Limit> draft = requireNonNullElse(plot.draft(), plot.live()).limits();
    return Stream.concat(draft.stream(), live.stream())
        .distinct()
        .map(
            limit ->
                new Line(
                    limit, !live.contains(limit) ? "draft" : draft.contains(limit) ? "" : "live"))
        .sorted(Comparator.comparing(line -> line.side().isEmpty()))
        .limit(MAX_LIMITS)
        .sorted(Comparator.comparingDouble(line -> -line.limit().value()))
        .toList();
  }

  /** A limit, and the only side that has it; empty for both. */
  private record Line(Plot.Limit limit, String side) {}
}
