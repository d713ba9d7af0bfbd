package org.tocsin.core.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.Point;

/**
 * What there is to draw of one module.
 *
 * @param module empty for the agent's equations and correlations
 * @param points the least and the greatest value of each short stretch; none for a text
 * @param draft null without a draft
 */
public record Plot(
    String agent,
    String module,
    String unit,
    List<Point> points,
    Layer live,
    @Nullable Layer draft) {

  /** What one set of definitions made of it. Spans too close to be told apart are merged. */
  public record Layer(
      Noise noise,
      List<Limit> limits,
      List<Span> incidents,
      List<Span> firings,
      List<Span> recoveries) {}

  /** A stretch of time in epoch milliseconds, or a moment. */
  public record Span(long start, long end) {}

  /**
   * A value at which something changes.
   *
   * @param name of the status or the template
   */
  public record Limit(Kind kind, String name, double value) {}

  /** What a limit belongs to. */
  public enum Kind {
    WARNING,
    CRITICAL,
    CONDITION
  }
}
