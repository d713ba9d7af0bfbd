package org.tocsin.formats.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A range of values between round numbers, laid out from one vertical position to another. */
record ValueAxis(double low, double high, double step, double top, double bottom) {
  private static final double STEPS = 5;

  /** Keeps differences finite. */
  private static final double LARGEST = 1e300;

  /** Fits all values, and each limit that is near enough not to flatten them. */
  static ValueAxis fitting(
      DoubleSummaryStatistics values, List<Double> limits, double top, double bottom) {
    double least = bounded(values.getMin());
    double most = bounded(values.getMax());
    double reach = Math.max(2 * (most - least), Math.max(Math.abs(least), Math.abs(most)));
    double low = least;
    double high = most;
    for (double limit : limits) {
      if (limit >= least - reach && limit <= most + reach) {
        low = Math.min(low, limit);
        high = Math.max(high, limit);
      }
    }
    if (high - low <= Math.max(Math.abs(high) * 1e-12, 1 / LARGEST)) {
      double margin = Math.max(Math.abs(high) / 10, 1);
      low -= margin;
      high += margin;
    }
    double step = round((high - low) / STEPS);
    return new ValueAxis(
        Math.floor(low / step) * step, Math.ceil(high / step) * step, step, top, bottom);
  }

  /** A value out of range is put at the edge. */
  double y(double value) {
    return bottom - (bottom - top) * (Math.max(low, Math.min(high, value)) - low) / (high - low);
  }

  List<Double> ticks() {
    long first = Math.round(low / step);
    return LongStream.rangeClosed(first, Math.round(high / step)).mapToObj(n -> n * step).toList();
  }

  private static double bounded(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  private static double round(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    return Stream.of(1.0, 2.0, 2.5, 5.0)
        .map(factor -> factor * power)
        .filter(candidate -> candidate >= step)
        .findFirst()
        .orElse(10 * power);
  }
}
