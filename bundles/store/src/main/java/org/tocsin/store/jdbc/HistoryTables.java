package org.tocsin.store.jdbc;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Reading;
import org.tocsin.store.HistoryStore;
import org.tocsin.store.codec.EntryReader;
import org.tocsin.store.codec.EntryWriter;

/** The journal of samples, and the chunks that it is folded into. */
final class HistoryTables implements HistoryStore {
  private static final int CHUNKS_PER_PURGE = 5_000;

  private final Database database;

  HistoryTables(Database database) {
    this.database = database;
  }

  static void append(Sql sql, List<Entry> entries) throws SQLException {
    if (!entries.isEmpty()) {
      LongSummaryStatistics times = entries.stream().mapToLong(Entry::time).summaryStatistics();
      sql.update(
          "INSERT INTO journal (time, entries, first_sample, last_sample, data) VALUES (?, ?, ?, ?, ?)",
          entries.get(entries.size() - 1).arrival(),
          entries.size(),
          times.getMin(),
          times.getMax(),
          EntryWriter.encode(entries));
    }
  }

  /** Rebuilds what each module last reported. */
  static Map<Integer, Reading> readings(Sql sql) throws SQLException {
    Map<Integer, Reading> readings = new HashMap<>();
    Sql.Visitor apply =
        row ->
            EntryReader.decode(
                row.getBytes(1),
                entry ->
                    readings.computeIfAbsent(entry.module(), id -> new Reading()).apply(entry));
    sql.scan("SELECT data FROM latest ORDER BY arrival, kind", apply);
    sql.scan("SELECT data FROM journal ORDER BY id", apply);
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
            "DELETE FROM chunk WHERE fold = ? AND module IN (SELECT module FROM chunk WHERE fold = ? LIMIT ?)",
            fold,
            fold,
            CHUNKS_PER_PURGE);
    if (deleted < CHUNKS_PER_PURGE) {
      sql.update("DELETE FROM fold WHERE id = ?", fold);
    }
    return true;
  }

  @Override
  public Map<Integer, List<Point>> read(Set<Integer> modules, long from, long to) {
    Map<Integer, List<Entry>> found = new HashMap<>();
    Sql.Visitor gather =
        row ->
            EntryReader.decode(
                row.getBytes(1),
                entry -> {
                  if (entry.kind() != Entry.Kind.BASE
                      && entry.time() >= from
                      && entry.time() <= to
                      && modules.contains(entry.module())) {
                    found.computeIfAbsent(entry.module(), id -> new ArrayList<>()).add(entry);
                  }
                });
    return database.read(
        sql -> {
          for (int module : modules) {
            sql.scan(
                "SELECT data FROM chunk WHERE module = ? AND fold IN (SELECT id FROM fold WHERE last_sample >= ? AND first_sample <= ?) ORDER BY fold",
                gather,
                module,
                from,
                to);
          }
          sql.scan(
              "SELECT data FROM journal WHERE last_sample >= ? AND first_sample <= ? ORDER BY id",
              gather,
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
