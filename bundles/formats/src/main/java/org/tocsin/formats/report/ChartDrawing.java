package org.tocsin.formats.report;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.tocsin.core.replay.Noise;
import org.tocsin.core.replay.Plot;
import org.tocsin.core.replay.Study;
import org.tocsin.core.replay.Summary;

/** One module's chart: its series, and under that a lane of incidents for each side. */
final class ChartDrawing {
  private static final double WIDTH = 1080;
  private static final double LEFT = 64;
  private static final double RIGHT = 920;
  private static final double LANE = 30;
  private static final double BAR = 8;
  private static final double AXIS = 24;
  private static final double THINNEST = 2;

  private final Markup out;
  private final Plot plot;
  private final TimeAxis times;
  private final double lanesTop;

  ChartDrawing(Markup out, Plot plot, Study study) {
    this.out = out;
    this.plot = plot;
    Summary summary = study.summary();
    times =
        new TimeAxis(
            summary.from().toEpochMilli(), summary.to().toEpochMilli(), study.zone(), LEFT, RIGHT);
    lanesTop = plot.points().isEmpty() ? 0 : SeriesDrawing.BOTTOM + 10;
  }

  void draw() {
    Plot.Layer draft = plot.draft();
    double bottom = lanesTop + (draft == null ? 1 : 2) * LANE;
    out.open(
        "svg",
        "",
        "viewBox",
        "0 0 " + Markup.coordinate(WIDTH) + " " + Markup.coordinate(bottom + AXIS),
        "role",
        "img",
        "aria-label",
        "The values and incidents of " + Words.subject(plot.agent(), plot.module()));
    for (TimeAxis.Tick tick : times.ticks()) {
      out.leaf(
          "line",
          "grid",
          "",
          "x1",
          tick.x(),
          "x2",
          tick.x(),
          "y1",
          SeriesDrawing.TOP,
          "y2",
          bottom);
      out.leaf("text", "middle", tick.label(), "x", tick.x(), "y", bottom + 16);
    }
    if (!plot.points().isEmpty()) {
      shade(draft == null ? "live" : "draft", requireNonNullElse(draft, plot.live()));
      new SeriesDrawing(out, plot, times).draw();
    }
    lane("live", draft == null ? "alerts" : "live", plot.live(), lanesTop);
    if (draft != null) {
      lane("draft", "draft", draft, lanesTop + LANE);
    }
    out.close();
  }

  private void shade(String side, Plot.Layer layer) {
    for (Plot.Span span : layer.incidents()) {
      band("shade " + side, span, SeriesDrawing.TOP, SeriesDrawing.BOTTOM - SeriesDrawing.TOP);
    }
  }

  private void lane(String side, String label, Plot.Layer layer, double top) {
    double middle = top + LANE / 2;
    out.open("g", side);
    out.leaf("text", "end strong", label, "x", LEFT - 8, "y", middle + 4);
    out.leaf("line", "track", "", "x1", LEFT, "x2", RIGHT, "y1", middle, "y2", middle);
    layer.incidents().forEach(span -> band("incident", span, middle - BAR / 2, BAR));
    marks("fired", layer.firings(), middle - BAR / 2 - 1, "l-3.5-6h7z");
    marks("recovered", layer.recoveries(), middle + BAR / 2 + 1, "l-3.5 6h7z");
    Noise noise = layer.noise();
    out.leaf(
        "text",
        "strong",
        Words.count(noise.incidents(), "incident"),
        "x",
        RIGHT + 8,
        "y",
        middle - 2);
    out.leaf(
        "text",
        "plain",
        Words.count(noise.messages(), "message"),
        "x",
        RIGHT + 8,
        "y",
        middle + 11);
    out.close();
  }

  private void band(String styles, Plot.Span span, double top, double height) {
    double left = times.x(span.start());
    double width = Math.max(THINNEST, times.x(span.end()) - left);
    out.shape("rect", styles, spell(span), "x", left, "y", top, "width", width, "height", height);
  }

  /** A span that stands for many messages gets a row of marks. */
  private void marks(String kind, List<Plot.Span> spans, double y, String outline) {
    for (Plot.Span span : spans.stream().distinct().toList()) {
      StringBuilder path = new StringBuilder();
      for (double x = times.x(span.start()); x <= times.x(span.end()); x += THINNEST) {
        path.append('M').append(Markup.coordinate(x)).append(' ');
        path.append(Markup.coordinate(y)).append(outline);
      }
      out.shape("path", kind, kind + " " + spell(span), "d", path);
    }
  }

  private String spell(Plot.Span span) {
    return times.spell(span.start())
        + (span.end() == span.start() ? "" : " to " + times.spell(span.end()));
  }
}
