package org.tocsin.core.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Stretches of time in bounded memory. When there are too many, the closest ones are merged. */
final class Spans {
  private static final int MAX_SPANS = 400;

  private final List<Plot.Span> spans = new ArrayList<>();

  void add(long start, long end) {
    spans.add(new Plot.Span(start, end));
    if (spans.size() > MAX_SPANS) {
      List<Plot.Span> all = toList();
      long gap = (all.get(MAX_SPANS).start() - all.get(0).start()) / (MAX_SPANS * 3 / 4) + 1;
      spans.clear();
      all.forEach(span -> append(span, gap));
    }
  }

  List<Plot.Span> toList() {
    return spans.stream().sorted(Comparator.comparingLong(Plot.Span::start)).toList();
  }

  private void append(Plot.Span next, long gap) {
    int last = spans.size() - 1;
    if (last >= 0 && next.start() - spans.get(last).end() <= gap) {
      Plot.Span before = spans.get(last);
      spans.set(last, new Plot.Span(before.start(), Math.max(before.end(), next.end())));
    } else {
      spans.add(next);
    }
  }
}
