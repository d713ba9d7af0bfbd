package org.tocsin.store.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;

class EntryCodecTest {

  @Property(seed = "1", tries = 300)
  void everyEntryComesBackExactly(@ForAll("runs") List<Entry> entries) {
    assertThat(decode(encode(entries))).isEqualTo(entries);
  }

  @Property(seed = "2", tries = 100)
  void bytesCutShortNeverGiveAWrongEntry(@ForAll("runs") List<Entry> entries) {
    byte[] data = encode(entries);
    List<Entry> read = new ArrayList<>();

    assertThatThrownBy(() -> EntryReader.decode(Arrays.copyOf(data, data.length - 1), read::add))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cut short");
    assertThat(read).isEqualTo(entries.subList(0, entries.size() - 1));
  }

  @Test
  void aSteadySeriesTakesThreeBytesASample() {
    List<Entry> series =
        IntStream.range(0, 1_000)
            .mapToObj(
                i ->
                    new Entry(
                        7,
                        Entry.Kind.VALUE,
                        0,
                        1_700_000_000_000L + i * 300_000L,
                        Value.of(i / 10.0)))
            .toList();

    assertThat(encode(series)).hasSizeLessThan(3_020);
  }

  @Test
  void anotherFormatIsRefused() {
    assertThatThrownBy(() -> decode(new byte[] {2, 1, 0})).hasMessageContaining("unknown format");
  }

  static Arbitrary<Value> values() {
    Arbitrary<Double> numbers =
        Arbitraries.oneOf(
            Arbitraries.longs().map(Double::longBitsToDouble),
            Arbitraries.integers().map(hundredths -> hundredths / 100.0),
            Arbitraries.of(
                -0.0, 0.1 + 0.2, 1e15, 1e15 - 1, 1e-13, Double.MIN_VALUE, Double.MAX_VALUE));
    Arbitrary<String> texts =
        Arbitraries.of("\0", "a", "é", "警", "🔔", "\n")
            .list()
            .ofMaxSize(99)
            .map(parts -> String.join("", parts));
    return Arbitraries.oneOf(numbers.map(Value::of), texts.map(Value::of));
  }

  @Provide
  Arbitrary<List<Entry>> runs() {
    Arbitrary<Long> times =
        Arbitraries.oneOf(Arbitraries.longs(), Arbitraries.longs().between(0, 3));
    return Combinators.combine(
            Arbitraries.integers(), Arbitraries.of(Entry.Kind.class), times, times, values())
        .as(Entry::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(30);
  }

  private static List<Entry> decode(byte[] data) {
    List<Entry> entries = new ArrayList<>();
    EntryReader.decode(data, entries::add);
    return entries;
  }

  private static byte[] encode(List<Entry> entries) {
    EntryWriter writer = new EntryWriter();
    entries.forEach(writer::add);
    return writer.toBytes();
  }
}
