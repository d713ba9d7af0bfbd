package org.tocsin.store.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Reading;

class TailTest {

  @Property(seed = "1", tries = 500)
  void aTailRebuildsTheReadingThroughAnyFolds(
      @ForAll @Size(max = 4) List<@Size(max = 5) List<Entry.Kind>> folds) {
    Reading live = new Reading();
    List<Entry> kept = List.of();
    long time = 0;
    for (List<Entry.Kind> kinds : folds) {
      Tail tail = new Tail();
      kept.forEach(tail::add);
      for (Entry.Kind kind : kinds) {
        time++;
        Entry entry = new Entry(1, kind, 100 + time, time, Value.of((double) time));
        live.apply(entry);
        tail.add(entry);
      }
      kept = tail.entries().stream().filter(Objects::nonNull).toList();
    }
    Reading rebuilt = new Reading();
    kept.forEach(rebuilt::apply);

    assertThat(facts(rebuilt)).isEqualTo(facts(live));
  }

  private static List<Object> facts(Reading of) {
    return Arrays.asList(
        of.value(), of.previous(), of.time(), of.contact(), of.newest(), of.base());
  }
}
