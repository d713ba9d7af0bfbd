package org.tocsin.input.prometheus;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The names of series, by the bytes of their labels. Series come round in a cycle, in which
 * evicting the oldest would miss every time; so a full cache takes no more, and now and then starts
 * afresh to shed those that have ended.
 */
final class SeriesCache {
  static final Duration RENEWAL = Duration.ofMinutes(10);

  private static final int ENTRY_OVERHEAD = 128;

  private final Map<Labels, Known> known = new ConcurrentHashMap<>();
  private final AtomicLong held = new AtomicLong();
  private final long capacity;
  private final LongSupplier nanoClock;
  private volatile long renewed;

  SeriesCache(long capacityBytes, LongSupplier nanoClock) {
    capacity = capacityBytes;
    this.nanoClock = nanoClock;
    renewed = nanoClock.getAsLong();
  }

  /** Returns a way through the cache for one request. */
  Cursor cursor() {
    return new Cursor();
  }

  private boolean hasRoom() {
    if (held.get() >= capacity && nanoClock.getAsLong() - renewed >= RENEWAL.toNanos()) {
      renewed = nanoClock.getAsLong();
      held.set(0);
      known.clear();
    }
    return held.get() < capacity;
  }

  /** Senders keep to an order, so it first tries the series that came next the first time. */
  final class Cursor {
    private final ByteArrayOutputStream newLabels = new ByteArrayOutputStream();
    private final List<Integer> newBounds = new ArrayList<>(List.of(0));
    private final List<Series> newSeries = new ArrayList<>();
    private Page page = Page.EMPTY;
    private int index;

    Series next(byte[] bytes, int from, int end) throws Refusal {
      if (!page.has(index, bytes, from, end)) {
        Known found = known.get(new Labels(bytes, from, end));
        if (found == null) {
          return learn(bytes, from, end);
        }
        page = found.page;
        index = found.index;
      }
      return page.series[index++];
    }

    /** Adds to the cache the series that it has not found there. */
    void share() {
      if (newSeries.isEmpty()) {
        return;
      }
      Page fresh =
          new Page(
              newLabels.toByteArray(),
              newBounds.stream().mapToInt(Integer::intValue).toArray(),
              newSeries.toArray(Series[]::new));
      for (int at = 0; at < fresh.series.length; at++) {
        Known entry = new Known(fresh, at);
        known.putIfAbsent(entry, entry);
      }
      newLabels.reset();
      newBounds.subList(1, newBounds.size()).clear();
      newSeries.clear();
    }

    private Series learn(byte[] bytes, int from, int end) throws Refusal {
      Series series = Series.of(new Wire(bytes, from, end));
      if (hasRoom()) {
        newLabels.write(bytes, from, end - from);
        newBounds.add(newLabels.size());
        newSeries.add(series);
        held.addAndGet(ENTRY_OVERHEAD + end - from + series.module().length());
      }
      return series;
    }
  }

  /** Series that first came together. They lie side by side, since memory is slow to jump in. */
  private static final class Page {
    static final Page EMPTY = new Page(new byte[0], new int[1], new Series[0]);

    private final byte[] labels;
    private final int[] bounds;
    private final Series[] series;

    Page(byte[] labels, int[] bounds, Series[] series) {
      this.labels = labels;
      this.bounds = bounds;
      this.series = series;
    }

    boolean has(int index, byte[] bytes, int from, int end) {
      return index < series.length
          && Arrays.equals(labels, bounds[index], bounds[index + 1], bytes, from, end);
    }
  }

  private static final class Known extends Labels {
    private final Page page;
    private final int index;

    Known(Page page, int index) {
      super(page.labels, page.bounds[index], page.bounds[index + 1]);
      this.page = page;
      this.index = index;
    }
  }

  /** A stretch of bytes, compared by content. */
  private static class Labels {
    private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

    private final byte[] bytes;
    private final int from;
    private final int end;

    Labels(byte[] bytes, int from, int end) {
      this.bytes = bytes;
      this.from = from;
      this.end = end;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof Labels that
          && Arrays.equals(bytes, from, end, that.bytes, that.from, that.end);
    }

    @Override
    public final int hashCode() {
      long hash = 0;
      int at = from;
      for (; at <= end - Long.BYTES; at += Long.BYTES) {
        hash = mix(hash, Wire.longAt(bytes, at));
      }
      for (; at < end; at++) {
        hash = mix(hash, bytes[at]);
      }
      return Long.hashCode(mix(hash, end - from));
    }

    private static long mix(long hash, long next) {
      return Long.rotateLeft((hash ^ next) * GOLDEN_RATIO, 29);
    }
  }
}
