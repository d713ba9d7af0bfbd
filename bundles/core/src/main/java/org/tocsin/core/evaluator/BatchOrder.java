package org.tocsin.core.evaluator;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tocsin.api.intake.Sample;

/** The order in which the samples of a batch are evaluated: by time, and otherwise as they came. */
final class BatchOrder {
  private final long[] times;
  private final int[] order;
  private final BitSet repeats = new BitSet();

  /** Orders a batch in which a sample without a time counts as dated {@code now}. */
  BatchOrder(List<Sample> samples, long now) {
    times = new long[samples.size()];
    order = new int[times.length];
    boolean sorted = true;
    for (int i = 0; i < times.length; i++) {
      Instant time = samples.get(i).time();
      times[i] = time == null ? now : millis(time);
      order[i] = i;
      sorted &= i == 0 || times[i - 1] <= times[i];
    }
    if (!sorted) {
      sort();
      findRepeats(samples);
    }
  }

  /** Returns the indexes of the samples, in the order of their evaluation. */
  int[] indexes() {
    return order;
  }

  long time(int index) {
    return times[index];
  }

  /**
   * Tells whether a sample goes back to a time that its module had left behind. Sorting would put
   * it beside the first, where it would pass for one of a list of values that share a timestamp.
   */
  boolean isRepeat(int index) {
    return repeats.get(index);
  }

  private void sort() {
    Integer[] indexes = IntStream.of(order).boxed().toArray(Integer[]::new);
    Arrays.sort(indexes, Comparator.comparingLong(i -> times[i]));
    Arrays.setAll(order, i -> indexes[i]);
  }

  private void findRepeats(List<Sample> samples) {
    record Series(String agent, String module) {}
    record Dated(Series series, long time) {}
    Map<Series, Long> latest = new HashMap<>();
    Set<Dated> left = new HashSet<>();
    for (int i = 0; i < times.length; i++) {
      Series series = new Series(samples.get(i).agent(), samples.get(i).module());
      Long previous = latest.put(series, times[i]);
      if (previous != null && previous != times[i]) {
        left.add(new Dated(series, previous));
      }
      repeats.set(i, samples.get(i).time() != null && left.contains(new Dated(series, times[i])));
    }
  }

  private static long millis(Instant time) {
    long limit = Long.MAX_VALUE / 4000;
    return Math.abs(time.getEpochSecond()) < limit
        ? time.toEpochMilli()
        : Long.signum(time.getEpochSecond()) * limit;
  }
}
