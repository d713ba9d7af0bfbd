package org.tocsin.input.prometheus;

import java.time.Duration;
import java.util.Arrays;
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

  private static final int ENTRY_OVERHEAD = 160;

  private final Map<Labels, Series> known = new ConcurrentHashMap<>();
  private final AtomicLong held = new AtomicLong();
  private final long capacity;
  private final LongSupplier nanoClock;
  private volatile long renewed;

  SeriesCache(long capacityBytes, LongSupplier nanoClock) {
    capacity = capacityBytes;
    this.nanoClock = nanoClock;
    renewed = nanoClock.getAsLong();
  }

  Series lookUp(byte[] bytes, int from, int end) throws Refusal {
    Series series = known.get(new Labels(bytes, from, end));
    if (series == null) {
      series = Series.of(new Wire(bytes, from, end));
      if (hasRoom()) {
        known.put(new Labels(Arrays.copyOfRange(bytes, from, end), 0, end - from), series);
        held.addAndGet(ENTRY_OVERHEAD + end - from + series.module().length());
      }
    }
    return series;
  }

  private boolean hasRoom() {
    if (held.get() >= capacity && nanoClock.getAsLong() - renewed >= RENEWAL.toNanos()) {
      renewed = nanoClock.getAsLong();
      held.set(0);
      known.clear();
    }
    return held.get() < capacity;
  }

  /** A stretch of bytes, compared by content. */
  private static final class Labels {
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
    public boolean equals(@Nullable Object other) {
      return other instanceof Labels that
          && Arrays.equals(bytes, from, end, that.bytes, that.from, that.end);
    }

    @Override
    public int hashCode() {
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
