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

  private Known lookUp(byte[] bytes, int from, int end) throws Refusal {
    Known found = known.get(new Labels(bytes, from, end));
    if (found == null) {
      found =
          new Known(Arrays.copyOfRange(bytes, from, end), Series.of(new Wire(bytes, from, end)));
      if (hasRoom()) {
        found.kept = true;
        known.put(found, found);
        held.addAndGet(ENTRY_OVERHEAD + end - from + found.series.module().length());
      }
    }
    return found;
  }

  private boolean hasRoom() {
    if (held.get() >= capacity && nanoClock.getAsLong() - renewed >= RENEWAL.toNanos()) {
      renewed = nanoClock.getAsLong();
      held.set(0);
      known.clear();
    }
    return held.get() < capacity;
  }

  /** Senders keep to an order, so it first tries the series that came next the last time. */
  final class Cursor {
    private @Nullable Known last;

    Series next(byte[] bytes, int from, int end) throws Refusal {
      Known found = last == null ? null : last.successor;
      if (found == null || !found.matches(bytes, from, end)) {
        found = lookUp(bytes, from, end);
        if (last != null && found.kept) {
          last.successor = found;
        }
      }
      last = found;
      return found.series;
    }
  }

  /** Threads race for its two variables, which are only hints. */
  private static final class Known extends Labels {
    private final Series series;
    private @Nullable Known successor;
    private boolean kept;

    Known(byte[] labels, Series series) {
      super(labels, 0, labels.length);
      this.series = series;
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

    final boolean matches(byte[] other, int otherFrom, int otherEnd) {
      return Arrays.equals(bytes, from, end, other, otherFrom, otherEnd);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
      return other instanceof Labels that && matches(that.bytes, that.from, that.end);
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
