package org.tocsin.input.prometheus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tocsin.input.prometheus.Protobuf.field;
import static org.tocsin.input.prometheus.Protobuf.join;
import static org.tocsin.input.prometheus.Protobuf.label;
import static org.tocsin.input.prometheus.Protobuf.sample;
import static org.tocsin.input.prometheus.Protobuf.sampleOfBits;
import static org.tocsin.input.prometheus.Protobuf.series;
import static org.tocsin.input.prometheus.Protobuf.snappy;

import java.time.Instant;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.listener.Counters;
import org.tocsin.peers.Mangler;
import org.tocsin.peers.RecordingIntake;

class WritesTest {
  private static final byte[] UP = label("__name__", "up");
  private static final byte[] REQUEST =
      join(
          series(
              label("z", "a\"\\\n"), label("host", "h"), UP, label("instance", "i"), sample(1, 5)),
          field(3, label("metadata", "ignored")),
          series(sample(2, 6), UP, label("host", ""), field(3), label("instance", "é"), field(4)),
          series(UP, sampleOfBits(0x7FF0000000000002L, 7), sample(Double.NaN, 8), field(2)),
          series(),
          series(label("__name__", "rejected"), sample(1, 9)));

  private final RecordingIntake intake = new RecordingIntake();
  private final Counters<Counter> counters = new Counters<>(Counter.class);
  private final Writes writes = new Writes(counters);

  @Test
  void namesSeriesAndCountsWhatItSkips() throws Exception {
    writes.store(snappy(REQUEST), intake);

    assertThat(intake.all(Sample.class))
        .containsExactly(
            new Sample("h", "up{instance=\"i\",z=\"a\\\"\\\\\\n\"}", Value.of(1), at(5)),
            new Sample("é", "up", Value.of(2), at(6)),
            new Sample("prometheus", "up", Value.of(0), at(0)));
    assertThat(counters.list())
        .filteredOn(count -> count.value() > 0)
        .map(count -> count.name() + " " + count.value())
        .containsExactly(
            "samples 3", "rejected_samples 1", "stale_markers 1", "not_finite 1", "histograms 1");
  }

  @Test
  void takesASeriesThatIsLongerThanABatch() throws Exception {
    int count = 2 * WriteRequest.MAX_BATCH + 1;
    byte[][] samples = IntStream.range(0, count).mapToObj(i -> sample(i, i)).toArray(byte[][]::new);

    writes.store(snappy(series(UP, join(samples))), intake);

    assertThat(intake.all(Sample.class)).hasSize(count).allMatch(s -> s.module().equals("up"));
  }

  @Test
  void aFullCacheKeepsWhatItHasUntilItIsRenewed() throws Refusal {
    AtomicLong nanos = new AtomicLong();
    SeriesCache cache = new SeriesCache(1, nanos::get);
    byte[] down = label("__name__", "down");
    Series up = lookUp(cache, UP, 0, UP.length);

    assertThat(lookUp(cache, down, 0, down.length))
        .isNotSameAs(lookUp(cache, down, 0, down.length));
    assertThat(lookUp(cache, join(down, UP), down.length, down.length + UP.length)).isSameAs(up);

    nanos.set(SeriesCache.RENEWAL.toNanos());
    assertThat(lookUp(cache, down, 0, down.length)).isSameAs(lookUp(cache, down, 0, down.length));
  }

  @Property(seed = "8", tries = 100)
  void aSeriesKeepsItsNameInAnyOrder(@ForAll long seed) throws Refusal {
    SeriesCache.Cursor cursor = new SeriesCache(1_000, System::nanoTime).cursor();
    for (int number : new Random(seed).ints(200, 0, 9).toArray()) {
      byte[] labels = label("__name__", "m" + number);

      assertThat(cursor.next(labels, 0, labels.length).module()).isEqualTo("m" + number);
      if (number % 4 == 0) {
        cursor.share();
      }
    }
  }

  @Property(seed = "7", tries = 2000)
  void aMangledRequestIsStoredOrRefusedWhole(@ForAll long seed, @ForAll boolean packedFirst)
      throws UnavailableException {
    RecordingIntake fresh = new RecordingIntake();
    try {
      writes.store(
          packedFirst
              ? Mangler.mangle(snappy(REQUEST), seed)
              : snappy(Mangler.mangle(REQUEST, seed)),
          fresh);
      assertThat(fresh.all(Sample.class)).allMatch(sample -> !sample.agent().isEmpty());
    } catch (Refusal refusal) {
      assertThat(refusal.status()).isIn(400, 413);
      assertThat(fresh.all(Sample.class)).isEmpty();
    }
  }

  private static Series lookUp(SeriesCache cache, byte[] bytes, int from, int end) throws Refusal {
    SeriesCache.Cursor cursor = cache.cursor();
    Series series = cursor.next(bytes, from, end);
    cursor.share();
    return series;
  }

  private static Instant at(long millis) {
    return Instant.ofEpochMilli(millis);
  }
}
