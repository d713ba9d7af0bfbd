package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tocsin.core.state.Entry;
import org.tocsin.store.codec.EntryReader;
import org.tocsin.store.codec.EntryWriter;

/**
 * Moves the oldest rows of the journal into one chunk for each module. Nothing changes for readers
 * until the last step, so a crash in between only leaves work to do again.
 */
final class Fold {
  // The journal is scanned at every start and for every look at history, so it is kept short.
  private static final long MAX_ENTRIES = 4_000_000;
  private static final long MAX_BYTES = 32 << 20;
  private static final long MAX_ROWS = 50_000;

  private static final int MODULES_PER_COMMIT = 1_000;

  private final SortedMap<Integer, Series> modules = new TreeMap<>();
  private long lastRow;
  private long time;
  private long firstSample = Long.MAX_VALUE;
  private long lastSample = Long.MIN_VALUE;

  private Fold() {}

  static boolean runIfDue(Database database, long ifOlderThan) {
    Fold fold = database.read(sql -> gather(sql, ifOlderThan));
    if (fold.lastRow == 0) {
      return false;
    }
    database.run(
        sql ->
            sql.update("DELETE FROM chunk WHERE fold > (SELECT coalesce(max(id), 0) FROM fold)"));
    List<Series> all = List.copyOf(fold.modules.values());
    for (int from = 0; from < all.size(); from += MODULES_PER_COMMIT) {
      List<Series> some = all.subList(from, Math.min(all.size(), from + MODULES_PER_COMMIT));
      database.run(sql -> fold.write(sql, some));
    }
    database.run(fold::finish);
    return true;
  }

  private static Fold gather(Sql sql, long ifOlderThan) throws SQLException {
    Extent extent = new Extent();
    sql.scan("SELECT id, time, entries, length(data) FROM journal ORDER BY id", extent::add);
    Fold fold = new Fold();
    if (extent.isFull() || extent.oldest < ifOlderThan) {
      sql.scan("SELECT * FROM journal WHERE id <= ? ORDER BY id", fold::add, extent.lastRow);
    }
    return fold;
  }

  private void add(ResultSet row) throws SQLException {
    lastRow = row.getLong("id");
    time = Math.max(time, row.getLong("time"));
    firstSample = Math.min(firstSample, row.getLong("first_sample"));
    lastSample = Math.max(lastSample, row.getLong("last_sample"));
    EntryReader.decode(
        row.getBytes("data"),
        entry -> modules.computeIfAbsent(entry.module(), Series::new).add(entry));
  }

  private void write(Sql sql, List<Series> some) throws SQLException {
    sql.batch(
        "INSERT INTO chunk VALUES (?, ?, ?)",
        some,
        series -> Sql.values(lastRow, series.module, series.chunk.toBytes()));
    sql.batch(
        "INSERT INTO latest SELECT id, ?, ?, ? FROM module WHERE id = ? ON CONFLICT (module, kind) DO UPDATE SET arrival = excluded.arrival, data = excluded.data",
        some.stream().flatMap(series -> series.latest.values().stream()).toList(),
        entry ->
            Sql.values(
                EntryWriter.code(entry.kind()),
                entry.arrival(),
                EntryWriter.encode(List.of(entry)),
                entry.module()));
  }

  private void finish(Sql sql) throws SQLException {
    sql.update("INSERT INTO fold VALUES (?, ?, ?, ?)", lastRow, time, firstSample, lastSample);
    sql.update("DELETE FROM journal WHERE id <= ?", lastRow);
  }

  /** How much of the journal one fold takes. */
  private static final class Extent {
    private long lastRow;
    private long oldest = Long.MAX_VALUE;
    private long rows;
    private long entries;
    private long bytes;

    void add(ResultSet row) throws SQLException {
      if (!isFull()) {
        lastRow = row.getLong(1);
        oldest = Math.min(oldest, row.getLong(2));
        rows++;
        entries += row.getLong(3);
        bytes += row.getLong(4);
      }
    }

    boolean isFull() {
      return rows >= MAX_ROWS || entries >= MAX_ENTRIES || bytes >= MAX_BYTES;
    }
  }

  /** One module's part of the fold. */
  private static final class Series {
    private final int module;
    private final EntryWriter chunk = new EntryWriter();
    private final Map<Entry.Kind, Entry> latest = new EnumMap<>(Entry.Kind.class);

    Series(int module) {
      this.module = module;
    }

    void add(Entry entry) {
      if (entry.kind() != Entry.Kind.BASE) {
        chunk.add(new Entry(module, entry.kind(), 0, entry.time(), entry.value()));
      }
      // Entries that arrived together are read back by kind, which would let an undated one win.
      if (entry.kind() == Entry.Kind.VALUE) {
        latest.remove(Entry.Kind.UNDATED);
      }
      if (entry.kind() != Entry.Kind.LATE) {
        latest.put(entry.kind(), entry);
      }
    }
  }
}
