package org.tocsin.shell.output;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** A series as one line of bars. */
public final class Sparkline {
  private static final String BARS = "▁▂▃▄▅▆▇█";
  private static final int MAX_WIDTH = 72;

  private Sparkline() {}

  /**
   * Draws values in order. Where several share a bar it shows the one farthest from the mean of the
   * series, so that neither a spike nor a dip is averaged away.
   */
  public static String of(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double halfRange = all.getMax() / 2 - all.getMin() / 2;
    int width = Math.min(values.length, MAX_WIDTH);
    StringBuilder line = new StringBuilder();
    for (long bar = 0; bar < width; bar++) {
      int from = (int) (bar * values.length / width);
      int to = (int) ((bar + 1) * values.length / width);
      DoubleSummaryStatistics part = Arrays.stream(values, from, to).summaryStatistics();
      boolean spike = part.getMax() - all.getAverage() >= all.getAverage() - part.getMin();
      double shown = spike ? part.getMax() : part.getMin();
      double height = halfRange == 0 ? 0 : (shown / 2 - all.getMin() / 2) / halfRange;
      line.append(BARS.charAt((int) Math.round(height * (BARS.length() - 1))));
    }
    return line.toString();
  }
}
