package org.tocsin.store.jdbc;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Reading;
import org.tocsin.store.HistoryStore;
import org.tocsin.store.codec.Block;
import org.tocsin.store.codec.EntryReader;
import org.tocsin.store.codec.EntryWriter;

/** The journal of samples, and the chunks that it is folded into. */
final class HistoryTables implements HistoryStore {
  private static final int BLOCKS_PER_PURGE = 200;

  private final Database database;

  HistoryTables(Database database) {
    this.database = database;
  }

  static void append(Sql sql, List<Entry> entries) throws SQLException {
    if (!entries.isEmpty()) {
      EntryWriter row = new EntryWriter();
      long first = Long.MAX_VALUE;
      long last = Long.MIN_VALUE;
      for (Entry entry : entries) {
        row.add(entry);
        first = Math.min(first, entry.time());
        last = Math.max(last, entry.time());
      }
      sql.update(
          "INSERT INTO journal (time, entries, first_sample, last_sample, data) VALUES (?, ?, ?, ?, ?)",
          entries.get(entries.size() - 1).arrival(),
          entries.size(),
          first,
          last,
          row.toBytes());
    }
  }

  /** Rebuilds what each module last reported. */
  static Map<Integer, Reading> readings(Sql sql) throws SQLException {
    Map<Integer, Reading> readings = new HashMap<>();
    BitSet existing = new BitSet();
    sql.scan("SELECT id FROM module", row -> existing.set(row.getInt(1)));
    Consumer<Entry> apply =
        entry -> {
          if (existing.get(entry.module())) {
            readings.computeIfAbsent(entry.module(), id -> new Reading()).apply(entry);
          }
        };
    LatestTable.scan(sql, apply);
    sql.scan(
        "SELECT data FROM journal ORDER BY id", row -> EntryReader.decode(row.getBytes(1), apply));
    return readings;
  }

  /** Deletes some of the oldest fold if it is too old, and returns whether it did. */
  static boolean purge(Sql sql, long before) throws SQLException {
    long fold = sql.number("SELECT id FROM fold WHERE time < ? ORDER BY id LIMIT 1", before);
    if (fold == 0) {
      return false;
    }
    int deleted =
        sql.update(
            "DELETE FROM chunk WHERE fold = ? AND block IN (SELECT block FROM chunk WHERE fold = ? LIMIT ?)",
            fold,
            fold,
            BLOCKS_PER_PURGE);
    if (deleted < BLOCKS_PER_PURGE) {
      sql.update("DELETE FROM fold WHERE id = ?", fold);
    }
    return true;
  }

  @Override
  public Map<Integer, List<Point>> read(Set<Integer> modules, long from, long to) {
    Map<Integer, List<Entry>> found = new HashMap<>();
    BitSet wanted = new BitSet();
    modules.forEach(wanted::set);
    Consumer<Entry> gather =
        entry -> {
          if (wanted.get(entry.module())
              && entry.kind() != Entry.Kind.BASE
              && entry.time() >= from
              && entry.time() <= to) {
            found.computeIfAbsent(entry.module(), id -> new ArrayList<>()).add(entry);
          }
        };
    return database.read(
        sql -> {
          for (int block : wanted.stream().map(Block::of).distinct().toArray()) {
            sql.scan(
                "SELECT data FROM chunk WHERE block = ? AND fold IN (SELECT id FROM fold WHERE last_sample >= ? AND first_sample <= ?) ORDER BY fold",
                row -> Block.decode(block, row.getBytes(1), wanted::get, gather),
                block,
                from,
                to);
          }
          sql.scan(
              "SELECT data FROM journal WHERE last_sample >= ? AND first_sample <= ? ORDER BY id",
              row -> EntryReader.decode(row.getBytes(1), gather),
              from,
              to);
          return found.entrySet().stream()
              .collect(Collectors.toMap(Map.Entry::getKey, module -> points(module.getValue())));
        });
  }

  @Override
  public boolean fold(long ifOlderThan) {
    return Fold.runIfDue(database, ifOlderThan);
  }

  @Override
  public List<Entry> earliest(Set<Integer> modules, long from, long to, int count) {
    return modules.isEmpty()
        ? List.of()
        : database.read(new HistorySlice(modules, from, to, count)::read);
  }

  /** A late sample that repeats a stored one was only sent again, and is left out. */
  private static List<Point> points(List<Entry> entries) {
    entries.sort(Comparator.comparingLong(Entry::time));
    List<Point> points = new ArrayList<>();
    Set<Point> ofInstant = new HashSet<>();
    for (Entry entry : entries) {
      Point point = new Point(entry.time(), entry.value());
      if (!points.isEmpty() && points.get(points.size() - 1).time() != point.time()) {
        ofInstant.clear();
      }
      if (ofInstant.add(point) || entry.kind() != Entry.Kind.LATE) {
        points.add(point);
      }
    }
    return points;
  }
}
