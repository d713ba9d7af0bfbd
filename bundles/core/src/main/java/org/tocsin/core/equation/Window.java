package org.tocsin.core.equation;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The recent values of a quantity, in a ring. Its sums are exact decimals, so taking a point out
 * undoes putting it in: they never drift, and never need to be computed afresh.
 */
final class Window {
  private static final MathContext QUOTIENT = new MathContext(20);
  private static final int MIN_CAPACITY = 4;
  private static final long NEVER = Long.MAX_VALUE;

  /** What a window is for, which decides the sums that it keeps. */
  enum Use {
    MEAN,
    RATE,
    FORECAST
  }

  private final long length;
  private final Use use;
  private long[] times = new long[MIN_CAPACITY];
  private double[] values = new double[MIN_CAPACITY];
  private int head;
  private int size;
  private long firstValueAt = NEVER;
  private double current = Quantity.NO_VALUE;
  private BigDecimal sumX = BigDecimal.ZERO;
  private BigDecimal sumT = BigDecimal.ZERO;
  private BigDecimal sumTx = BigDecimal.ZERO;
  private BigDecimal sumTt = BigDecimal.ZERO;

  Window(long lengthMillis, Use use) {
    length = lengthMillis;
    this.use = use;
  }

  /** Moves to an instant, or replaces what was known of it if it is still the same one. */
  void advance(long now, double value, boolean sampled) {
    if (size > 0 && times[slot(size - 1)] == now) {
      count(slot(--size), -1);
    }
    // A mean leaves out the point at the far edge; a slope needs it to span the whole length.
    long oldest = use == Use.MEAN ? now - length + 1 : now - length;
    while (size > 0 && times[head] < oldest) {
      count(head, -1);
      head = slot(1);
      size--;
    }
    boolean valued = Double.isFinite(value);
    if (firstValueAt >= now) {
      firstValueAt = valued ? now : NEVER;
    }
    if (valued && sampled) {
      append(now, value);
    }
    current = valued && firstValueAt <= now - length ? value : Quantity.NO_VALUE;
  }

  double mean() {
    return lacks(1) ? Quantity.NO_VALUE : quotient(sumX, BigDecimal.valueOf(size));
  }

  /** Returns the change per second from the oldest point to the newest. */
  double rate() {
    if (lacks(2)) {
      return Quantity.NO_VALUE;
    }
    int last = slot(size - 1);
    BigDecimal change = BigDecimal.valueOf(values[last]).subtract(BigDecimal.valueOf(values[head]));
    return quotient(change, BigDecimal.valueOf(times[last] - times[head], 3));
  }

  /** Extends the current value at the least-squares slope; infinite if that misses the limit. */
  double secondsUntil(double limit) {
    if (lacks(2) || !Double.isFinite(limit)) {
      return Quantity.NO_VALUE;
    }
    BigDecimal distance = BigDecimal.valueOf(limit).subtract(BigDecimal.valueOf(current));
    if (distance.signum() == 0) {
      return 0;
    }
    BigDecimal points = BigDecimal.valueOf(size);
    BigDecimal rise = points.multiply(sumTx).subtract(sumT.multiply(sumX));
    BigDecimal run = points.multiply(sumTt).subtract(sumT.multiply(sumT));
    return rise.signum() == distance.signum()
        ? quotient(distance.multiply(run), rise)
        : Double.POSITIVE_INFINITY;
  }

  private boolean lacks(int points) {
    return Double.isNaN(current) || size < points;
  }

  private static double quotient(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, QUOTIENT).doubleValue();
  }

  private void append(long time, double value) {
    if (size == times.length || (times.length > MIN_CAPACITY && size < times.length / 4)) {
      resize(Math.max(MIN_CAPACITY, size + size / 2));
    }
    int slot = slot(size++);
    times[slot] = time;
    values[slot] = value;
    count(slot, 1);
  }

  private void resize(int capacity) {
    long[] movedTimes = new long[capacity];
    double[] movedValues = new double[capacity];
    for (int point = 0; point < size; point++) {
      movedTimes[point] = times[slot(point)];
      movedValues[point] = values[slot(point)];
    }
    times = movedTimes;
    values = movedValues;
    head = 0;
  }

  /** Adds a point to the sums, or with a sign of -1 takes it out. */
  private void count(int slot, int sign) {
    if (use == Use.RATE) {
      return;
    }
    BigDecimal x = BigDecimal.valueOf(sign * values[slot]);
    sumX = sumX.add(x);
    if (use == Use.FORECAST) {
      BigDecimal t = BigDecimal.valueOf(times[slot], 3);
      BigDecimal signed = sign < 0 ? t.negate() : t;
      sumT = sumT.add(signed);
      sumTx = sumTx.add(t.multiply(x));
      sumTt = sumTt.add(t.multiply(signed));
    }
  }

  private int slot(int point) {
    return (head + point) % times.length;
  }
}
