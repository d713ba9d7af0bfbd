package org.tocsin.command.mail.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The vertical axis, which runs from one round multiple of {@code step} to another. */
record ValueAxis(BigDecimal step, long first, long last) {
  private static final int MAX_STEPS = 5;
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");

  /** Sizes beyond these would overflow or vanish in the arithmetic. */
  private static final double LARGEST = 1e300;

  private static final double SMALLEST = 1e-290;

  /** Returns an axis that covers two finite values, and zero too if that costs little room. */
  static ValueAxis covering(double min, double max) {
    double low = bounded(min);
    double high = bounded(max);
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= size * 1e-9 + SMALLEST) {
      double margin = size < SMALLEST ? 1 : size / 10;
      low = low >= 0 ? Math.max(0, low - margin) : low - margin;
      high += margin;
    } else if (low > 0 && low < high / 3) {
      low = 0;
    }
    double rough = (high - low) / MAX_STEPS;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit =
        IntStream.of(1, 2, 5).filter(round -> round >= leading - 1e-9).findFirst().orElse(10);
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
    return new ValueAxis(
        step,
        (long) Math.floor(low / step.doubleValue() + 1e-9),
        (long) Math.ceil(high / step.doubleValue() - 1e-9));
  }

  /** Returns how far up a value lies, held between 0 and 1. */
  double fraction(double value) {
    double steps = value / step.doubleValue() - (double) first;
    return Math.max(0, Math.min(1, steps / (double) (last - first)));
  }

  List<Tick> ticks() {
    List<Tick> ticks = new ArrayList<>();
    for (long n = first; n <= last; n++) {
      ticks.add(new Tick((double) (n - first) / (double) (last - first), label(n)));
    }
    return ticks;
  }

  private String label(long multiple) {
    BigDecimal value = step.multiply(BigDecimal.valueOf(multiple)).stripTrailingZeros();
    double size = step.doubleValue() * (double) Math.max(Math.abs(first), Math.abs(last));
    if (multiple == 0 || size >= 1e15 || size < 1e-5) {
      return value.toString().replace("+", "");
    }
    int thousands = size < 10_000 ? 0 : Math.min(PREFIXES.size() - 1, (int) Math.log10(size) / 3);
    return value.scaleByPowerOfTen(-3 * thousands).toPlainString() + PREFIXES.get(thousands);
  }

  private static double bounded(double value) {
    return Math.max(-LARGEST, Math.min(LARGEST, value));
  }
}
