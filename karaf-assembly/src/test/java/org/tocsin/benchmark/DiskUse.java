package org.tocsin.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.state.Point;
import org.tocsin.store.Commit;
import org.tocsin.store.HistoryStore;
import org.tocsin.store.Store;
import org.tocsin.store.jdbc.JdbcStore;

/**
 * The bytes that recorded series take in SQLite. They are moved to one start and played as modules
 * of one server: a commit for each instant, and a fold whenever the server would make one.
 */
final class DiskUse {
  private static final long START = Instant.parse("2026-01-01T00:00:00Z").toEpochMilli();

  private DiskUse() {}

  static void run(Bench bench) throws Exception {
    assertThat(bench.files()).as("--series names files of timestamp,value").isNotEmpty();
    SortedMap<Long, List<Sample>> instants = new TreeMap<>();
    for (Path file : bench.files()) {
      read(file, instants);
    }
    Path database = bench.newFolder().resolve("tocsin.db");
    store(database, new TreeMap<>());
    long empty = Files.size(database);
    int samples = store(database, instants);
    System.out.printf(
        "%,d samples, all read back exactly, grow the database by %.2f bytes each%n",
        samples, (double) (Files.size(database) - empty) / samples);
  }

  private static void read(Path file, Map<Long, List<Sample>> instants) throws IOException {
    List<String[]> rows = Files.readAllLines(file).stream().skip(1).map(l -> l.split(",")).toList();
    for (String[] row : rows) {
      long time = START + millis(row[0]) - millis(rows.get(0)[0]);
      Value value = Value.of(Double.parseDouble(row[1]));
      instants
          .computeIfAbsent(time, key -> new ArrayList<>())
          .add(new Sample("a", file.getFileName().toString(), value, Instant.ofEpochMilli(time)));
    }
  }

  private static long millis(String text) {
    return LocalDateTime.parse(text.replace(' ', 'T')).toInstant(ZoneOffset.UTC).toEpochMilli();
  }

  private static int store(Path database, SortedMap<Long, List<Sample>> instants) throws Exception {
    Evaluator evaluator =
        EvaluatorBenchmark.evaluator("agents: [{name: a, interval: 365d}]", START);
    Map<Integer, List<Point>> sent = new HashMap<>();
    try (Store store = new JdbcStore("jdbc:sqlite:" + database)) {
      store.claim();
      instants.forEach(
          (time, samples) -> {
            evaluator.advance(time);
            evaluator.accept(samples);
            store.commit(Commit.of(evaluator.drain()));
            store.history().fold(time - HistoryStore.MAX_JOURNAL_AGE.toMillis());
            for (Sample sample : samples) {
              int id = evaluator.views().locate("a", sample.module()).orElseThrow().id();
              sent.computeIfAbsent(id, key -> new ArrayList<>())
                  .add(new Point(time, sample.value()));
            }
          });
      assertThat(store.history().read(sent.keySet(), 0, Long.MAX_VALUE).equals(sent)).isTrue();
    }
    return sent.values().stream().mapToInt(List::size).sum();
  }
}
