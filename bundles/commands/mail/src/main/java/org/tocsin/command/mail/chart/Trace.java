package org.tocsin.command.mail.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns any number of samples into the few lines that look the same. */
final class Trace {
  /** A silence of this many usual intervals is an outage, which a line must not bridge. */
  private static final int GAP_INTERVALS = 5;

  private static final double MIN_GAP_PIXELS = 8;

  private Trace() {}

  /** Splits spots, given from left to right, at the outages, and thins each piece. */
  static List<List<Spot>> lines(List<Spot> spots) {
    double[] intervals =
        IntStream.range(1, spots.size())
            .mapToDouble(i -> spots.get(i).x() - spots.get(i - 1).x())
            .sorted()
            .toArray();
    double usual = intervals.length == 0 ? 0 : intervals[intervals.length / 2];
    double gap = Math.max(MIN_GAP_PIXELS, GAP_INTERVALS * usual);
    return split(spots, (before, next) -> next.x() - before.x() > gap).stream()
        .map(Trace::thin)
        .toList();
  }

  /** Keeps the first, highest, lowest and last spot of each column, so that no spike is lost. */
  private static List<Spot> thin(List<Spot> line) {
    List<Spot> kept = new ArrayList<>();
    for (List<Spot> column : split(line, (before, next) -> (int) before.x() != (int) next.x())) {
      Comparator<Spot> byHeight = Comparator.comparingDouble(Spot::y);
      Stream.of(
              column.get(0),
              Collections.min(column, byHeight),
              Collections.max(column, byHeight),
              column.get(column.size() - 1))
          .distinct()
          .sorted(Comparator.comparingDouble(Spot::x))
          .forEachOrdered(kept::add);
    }
    return kept;
  }

  private static List<List<Spot>> split(List<Spot> spots, BiPredicate<Spot, Spot> apart) {
    List<List<Spot>> pieces = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= spots.size(); end++) {
      if (end == spots.size() || apart.test(spots.get(end - 1), spots.get(end))) {
        pieces.add(spots.subList(start, end));
        start = end;
      }
    }
    return pieces;
  }
}
