package org.tocsin.input.prometheus;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.listener.Counters;

/** Reads the samples of a {@code prometheus.WriteRequest}, a batch at a time. */
final class WriteRequest {
  static final int MAX_BATCH = 20_000;

  private static final int SERIES = (1 << 3) | Wire.DELIMITED;
  private static final int SAMPLE = (2 << 3) | Wire.DELIMITED;
  private static final int HISTOGRAM = (4 << 3) | Wire.DELIMITED;
  private static final int VALUE = (1 << 3) | Wire.FIXED_64;
  private static final int TIMESTAMP = (2 << 3) | Wire.VARINT;
  private static final long STALE_MARKER = 0x7FF0_0000_0000_0002L;

  private final byte[] bytes;
  private final SeriesCache.Cursor cursor;
  private final Counters<Counter> counters;
  private final Wire request;
  private Wire series;
  private Series names = new Series("", "");
  private Instant time = Instant.EPOCH;

  WriteRequest(byte[] bytes, SeriesCache cache, Counters<Counter> counters) {
    this.bytes = bytes;
    cursor = cache.cursor();
    this.counters = counters;
    request = new Wire(bytes, 0, bytes.length);
    series = new Wire(bytes, 0, 0);
  }

  /** Returns the next samples, and none at the end. */
  List<Sample> next() throws Refusal {
    List<Sample> batch = new ArrayList<>();
    while (batch.size() < MAX_BATCH && (series.hasMore() || nextSeries())) {
      int tag = series.tag();
      if (tag == SAMPLE) {
        readSample(series.message(), batch);
      } else {
        series.skip(tag);
      }
    }
    cursor.share();
    return batch;
  }

  private boolean nextSeries() throws Refusal {
    while (request.hasMore()) {
      int tag = request.tag();
      if (tag != SERIES) {
        request.skip(tag);
        continue;
      }
      series = request.message();
      if (series.hasMore()) {
        names = identify(series.copy());
        return true;
      }
    }
    return false;
  }

  /** Looks the series up by its bytes, as far as the end of its last label. */
  private Series identify(Wire fields) throws Refusal {
    int from = fields.position();
    int end = from;
    while (fields.hasMore()) {
      int tag = fields.tag();
      fields.skip(tag);
      if (tag == Series.LABEL) {
        end = fields.position();
      } else if (tag == HISTOGRAM) {
        counters.add(Counter.HISTOGRAMS, 1);
      }
    }
    return cursor.next(bytes, from, end);
  }

  private void readSample(Wire sample, List<Sample> batch) throws Refusal {
    long bits = 0;
    long millis = 0;
    while (sample.hasMore()) {
      int tag = sample.tag();
      switch (tag) {
        case VALUE -> bits = sample.fixed64();
        case TIMESTAMP -> millis = sample.varint();
        default -> sample.skip(tag);
      }
    }
    double number = Double.longBitsToDouble(bits);
    if (!Double.isFinite(number)) {
      counters.add(bits == STALE_MARKER ? Counter.STALE_MARKERS : Counter.NOT_FINITE, 1);
      return;
    }
    // The samples of one scrape share their time, and so can share the object.
    if (time.toEpochMilli() != millis) {
      time = Instant.ofEpochMilli(millis);
    }
    batch.add(new Sample(names.agent(), names.module(), Value.of(number), time));
  }
}
