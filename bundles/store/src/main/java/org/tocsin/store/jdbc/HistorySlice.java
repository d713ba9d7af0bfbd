package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;
import org.tocsin.store.codec.Block;
import org.tocsin.store.codec.EntryReader;

/**
 * One reading of the earliest values of a period. Whenever it holds too many, it moves the period's
 * end back and drops what lies beyond, so neither a burst nor a gap needs to be known beforehand.
 */
final class HistorySlice {
  /** How many characters of a text take as much memory as an entry does. */
  private static final int CHARACTERS_PER_ENTRY = 40;

  private final Set<Integer> modules;
  private final long from;
  private final int count;
  private final List<Entry> entries = new ArrayList<>();
  private long to;
  private long weight;
  private long trimAt;

  HistorySlice(Set<Integer> modules, long from, long to, int count) {
    this.modules = modules;
    this.from = from;
    this.to = to;
    this.count = count;
    trimAt = 2L * count;
  }

  List<Entry> read(Sql sql) throws SQLException {
    int lowest = Block.of(Collections.min(modules));
    int highest = Block.of(Collections.max(modules));
    List<Span> folds =
        sql.list(
            "SELECT id, first_sample FROM fold WHERE last_sample >= ? AND first_sample <= ? ORDER BY id",
            row -> new Span(row.getLong(1), row.getLong(2)),
            from,
            to);
    for (Span fold : folds) {
      if (fold.firstSample() <= to) {
        sql.scan(
            "SELECT block, data FROM chunk WHERE fold = ? AND block >= ? AND block <= ? ORDER BY block",
            row -> Block.decode(row.getInt(1), row.getBytes(2), modules::contains, this::gather),
            fold.id(),
            lowest,
            highest);
      }
    }
    sql.scan(
        "SELECT first_sample, data FROM journal WHERE last_sample >= ? AND first_sample <= ? ORDER BY id",
        row -> gatherIf(row.getLong(1) <= to, row),
        from,
        to);
    trim();
    return entries;
  }

  private void gatherIf(boolean wanted, ResultSet row) throws SQLException {
    if (wanted) {
      EntryReader.decode(row.getBytes("data"), this::gather);
    }
  }

  private void gather(Entry entry) {
    if (entry.time() >= from
        && entry.time() <= to
        && entry.kind() != Entry.Kind.BASE
        && modules.contains(entry.module())) {
      entries.add(entry);
      weight += weigh(entry);
      if (weight > trimAt) {
        trim();
      }
    }
  }

  private void trim() {
    entries.sort(Comparator.comparingLong(Entry::time));
    List<Entry> kept = new ArrayList<>();
    weight = 0;
    for (int start = 0, end = 0; start < entries.size() && weight < count; start = end) {
      long instant = entries.get(start).time();
      while (end < entries.size() && entries.get(end).time() == instant) {
        end++;
      }
      for (Entry entry : withoutResent(entries.subList(start, end))) {
        kept.add(entry);
        weight += weigh(entry);
      }
      to = weight < count ? to : instant;
    }
    entries.clear();
    entries.addAll(kept);
    trimAt = 2 * Math.max(weight, count);
  }

  /** Leaves out of one instant's entries the late ones that say again what is there already. */
  private static List<Entry> withoutResent(List<Entry> ofInstant) {
    record Said(int module, Value value) {}
    if (ofInstant.stream().noneMatch(entry -> entry.kind() == Entry.Kind.LATE)) {
      return ofInstant;
    }
    Set<Said> seen = new HashSet<>();
    List<Entry> once = new ArrayList<>();
    for (Entry entry : ofInstant) {
      if (seen.add(new Said(entry.module(), entry.value())) || entry.kind() != Entry.Kind.LATE) {
        once.add(entry);
      }
    }
    return once;
  }

  private static int weigh(Entry entry) {
    return entry.value() instanceof Value.Text text
        ? 1 + text.text().length() / CHARACTERS_PER_ENTRY
        : 1;
  }

  private record Span(long id, long firstSample) {}
}
