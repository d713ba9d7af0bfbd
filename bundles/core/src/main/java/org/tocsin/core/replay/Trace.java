package org.tocsin.core.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tocsin.api.Value;
import org.tocsin.core.state.Point;

/**
 * A series in bounded memory. It keeps the least and the greatest value of each stretch of time,
 * and doubles the length of the stretches when there are too many, so no peak is ever lost.
 */
final class Trace {
  private static final int MAX_STRETCHES = 800;

  private List<Stretch> stretches = new ArrayList<>();
  private long length = 1;

  /** Takes a value that is not older than the last. A text is left out. */
  void add(long time, Value value) {
    if (value instanceof Value.Numeric numeric) {
      append(new Stretch(time, numeric.number(), time, numeric.number()));
      while (stretches.size() > MAX_STRETCHES) {
        List<Stretch> shorter = stretches;
        stretches = new ArrayList<>();
        length *= 2;
        shorter.forEach(this::append);
      }
    }
  }

  List<Point> points() {
    return stretches.stream()
        .flatMap(
            stretch ->
                Stream.of(
                    new Point(stretch.lowAt(), Value.of(stretch.low())),
                    new Point(stretch.highAt(), Value.of(stretch.high()))))
        .distinct()
        .sorted(Comparator.comparingLong(Point::time))
        .toList();
  }

  private void append(Stretch next) {
    int last = stretches.size() - 1;
    if (last >= 0
        && Math.floorDiv(stretches.get(last).lowAt(), length)
            == Math.floorDiv(next.lowAt(), length)) {
      stretches.set(last, stretches.get(last).followedBy(next));
    } else {
      stretches.add(next);
    }
  }

  private record Stretch(long lowAt, double low, long highAt, double high) {
    /** Ties go to the first low and the last high, so that a flat series keeps both its ends. */
    Stretch followedBy(Stretch next) {
      Stretch lower = next.low < low ? next : this;
      Stretch higher = next.high >= high ? next : this;
      return new Stretch(lower.lowAt, lower.low, higher.highAt, higher.high);
    }
  }
}
