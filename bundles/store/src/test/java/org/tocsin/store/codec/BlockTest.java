package org.tocsin.store.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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

class BlockTest {
  private static final int BLOCK = 3;
  private static final int FIRST = BLOCK * Block.MODULES;

  @Property(seed = "1", tries = 500)
  void everyEntryOfTheWantedModulesComesBackExactly(
      @ForAll("runs") List<Entry> entries, @ForAll long mask) {
    IntPredicate wanted = module -> (mask >>> module & 1) != 0;

    assertThat(decode(encode(entries), wanted))
        .isEqualTo(
            entries.stream()
                .filter(entry -> wanted.test(entry.module()))
                .sorted(Comparator.comparingInt(Entry::module))
                .toList());
  }

  @Property(seed = "2", tries = 100)
  void aBlockCutShortIsRefused(@ForAll("runs") List<Entry> entries) {
    byte[] data = encode(entries);

    assertThatThrownBy(() -> decode(Arrays.copyOf(data, data.length - 1), module -> true))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void sumsThatMissTheirDecimalsTakeUnderTwoBytes() {
    Random random = new Random(1);
    List<Entry> series = series(i -> (90_000 + random.nextInt(500)) / 1_000.0 + 0.1);

    assertThat(encode(series)).hasSizeLessThan(2 * series.size());
    assertThat(decode(encode(series), module -> true)).isEqualTo(series);
  }

  @Test
  void oneLongNumberDoesNotMakeTheRestCostly() {
    assertThat(encode(series(i -> i == 1 ? 0.123456789012 : i % 3))).hasSizeLessThan(1_000);
  }

  @Test
  void aConstantTakesUnderAByteWhateverItIs() {
    assertThat(encode(series(i -> Math.PI * 1e20))).hasSizeLessThan(1_000);
  }

  @Test
  void anotherFormatIsRefused() {
    assertThatThrownBy(() -> decode(new byte[] {2}, module -> true))
        .hasMessageContaining("unknown format");
  }

  @Provide
  Arbitrary<List<Entry>> runs() {
    Arbitrary<Value> values =
        Arbitraries.oneOf(
            EntryCodecTest.values(),
            Arbitraries.integers().between(-99, 99).map(n -> Value.of(n * 0.1)),
            Arbitraries.of(Value.of(""), Value.of(Math.PI * 1e20), Value.of(0)));
    return Combinators.combine(
            Arbitraries.of(FIRST, FIRST + 1, FIRST + 63),
            Arbitraries.of(Entry.Kind.class),
            Arbitraries.just(0L),
            Arbitraries.oneOf(Arbitraries.longs(), Arbitraries.longs().between(0, 3)),
            values)
        .as(Entry::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(60);
  }

  private static List<Entry> series(IntFunction<Number> values) {
    return IntStream.range(0, 1_000)
        .mapToObj(
            i ->
                new Entry(
                    FIRST,
                    Entry.Kind.VALUE,
                    0,
                    1_700_000_000_000L + i * 300_000L,
                    Value.of(values.apply(i).doubleValue())))
        .toList();
  }

  private static byte[] encode(List<Entry> entries) {
    Block block = new Block();
    entries.forEach(block::add);
    return block.toBytes();
  }

  private static List<Entry> decode(byte[] data, IntPredicate wanted) {
    List<Entry> entries = new ArrayList<>();
    Block.decode(BLOCK, data, wanted, entries::add);
    return entries;
  }
}
