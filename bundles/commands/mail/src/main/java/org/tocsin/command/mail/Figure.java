package org.tocsin.command.mail;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.tocsin.api.Value;
import org.tocsin.api.command.Chart;
import org.tocsin.command.mail.chart.Plot;

/**
 * A chart in a mail. Its words are text beside the picture, so they need no font on the server and
 * remain when a reader blocks images.
 */
final class Figure {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private final String contentId = UUID.randomUUID() + "@tocsin";
  private final String title;
  private final String statistics;
  private final String period;
  private final byte[] png;

  Figure(Chart chart) {
    List<Chart.Point> points = Plot.drawable(chart);
    title = chart.title();
    statistics = statistics(points, chart.unit().isEmpty() ? "" : " " + chart.unit());
    period =
        MINUTE.format(chart.from())
            + " to "
            + MINUTE.format(chart.to())
            + " "
            + DateTimeFormatter.ofPattern("zzz", Locale.ENGLISH).format(chart.to());
    png = Plot.png(chart, points);
  }

  String contentId() {
    return contentId;
  }

  byte[] png() {
    return png;
  }

  String text() {
    return "[" + title + ", " + period + ": " + statistics + "]";
  }

  String html() {
    return """
        <div style="margin:12px 0;font:13px sans-serif;color:#57606a">
        <b style="font-size:15px">%s</b> &nbsp; %s<br>
        <img src="cid:%s" alt="Chart" width="%d" style="max-width:100%%;height:auto"><br>
        %s</div>"""
        .formatted(
            Html.escape(title), Html.escape(statistics), contentId, Plot.DISPLAY_WIDTH, period);
  }

  private static String statistics(List<Chart.Point> points, String unit) {
    if (points.isEmpty()) {
      return "no samples";
    }
    DoubleSummaryStatistics values =
        points.stream().mapToDouble(Chart.Point::value).summaryStatistics();
    return "last "
        + number(points.get(points.size() - 1).value())
        + unit
        + ", min "
        + number(values.getMin())
        + unit
        + ", max "
        + number(values.getMax())
        + unit;
  }

  private static String number(double value) {
    double rounded =
        Math.abs(value) >= 1e5
            ? Math.rint(value)
            : BigDecimal.valueOf(value).round(SHOWN_DIGITS).doubleValue();
    return Value.of(rounded).asText();
  }
}
