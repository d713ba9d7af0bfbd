package org.tocsin.store.jdbc;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.Entry;
import org.tocsin.store.codec.Block;
import org.tocsin.store.codec.EntryReader;
import org.tocsin.store.codec.EntryWriter;

/**
 * The {@link Tail} of each module as a fold left it, a {@link Block}'s modules to a row. A fold
 * adds rows, which count from the moment that it deletes its part of the journal.
 */
final class LatestTable {
  private static final String UNFINISHED = "EXISTS (SELECT 1 FROM journal WHERE id = latest.fold)";

  private LatestTable() {}

  /** Passes on all tails. */
  static void scan(Sql sql, Consumer<Entry> each) throws SQLException {
    Set<Integer> seen = new HashSet<>();
    sql.scan(
        "SELECT block, data FROM latest WHERE NOT "
            + UNFINISHED
            + " ORDER BY block DESC, fold DESC",
        row -> {
          if (seen.add(row.getInt(1))) {
            EntryReader.decode(row.getBytes(2), each);
          }
        });
  }

  /** Deletes what a fold that was cut off has left, and the blocks whose modules are all gone. */
  static void tidy(Sql sql) throws SQLException {
    sql.update(
        "DELETE FROM latest WHERE "
            + UNFINISHED
            + " OR NOT EXISTS (SELECT 1 FROM module WHERE id >= block * ? AND id < (block + 1) * ?)",
        Block.MODULES,
        Block.MODULES);
  }

  /** Reads a block's tails, for a fold to go on from. */
  static Tails read(Sql sql, int block) throws SQLException {
    Tails tails = new Tails(block);
    sql.scan(
        "SELECT id FROM module WHERE id >= ? AND id < ?",
        row -> tails.slots[row.getInt(1) % Block.MODULES] = new Tail(),
        block * Block.MODULES,
        (block + 1) * Block.MODULES);
    sql.scan(
        "SELECT fold, data FROM latest WHERE block = ? ORDER BY fold DESC LIMIT 1",
        row -> {
          tails.since = row.getLong(1);
          EntryReader.decode(row.getBytes(2), tails::add);
        },
        block);
    return tails;
  }

  static void write(Sql sql, long fold, List<Row> rows) throws SQLException {
    sql.batch(
        "DELETE FROM latest WHERE block = ? AND fold < ?",
        rows,
        row -> Sql.values(row.block(), row.since()));
    sql.batch(
        "INSERT INTO latest VALUES (?, ?, ?)",
        rows,
        row -> Sql.values(row.block(), fold, row.entries().toBytes()));
  }

  /**
   * A row to be written.
   *
   * @param since the fold of the row that it replaces
   */
  record Row(int block, long since, EntryWriter entries) {}

  /** The tails of those of a block's modules that still exist. */
  static final class Tails {
    private final int block;
    private final @Nullable Tail[] slots = new Tail[Block.MODULES];
    private long since;

    private Tails(int block) {
      this.block = block;
    }

    void add(Entry entry) {
      Tail tail = slots[entry.module() % Block.MODULES];
      if (tail != null) {
        tail.add(entry);
      }
    }

    /** Goes through the modules for each place of their tails, since neighbours share times. */
    Row toRow() {
      List<List<@Nullable Entry>> all =
          Arrays.stream(slots).filter(Objects::nonNull).map(Tail::entries).toList();
      EntryWriter writer = new EntryWriter();
      for (int place = 0; place < Tail.PLACES; place++) {
        for (List<@Nullable Entry> entries : all) {
          Entry entry = entries.get(place);
          if (entry != null) {
            writer.add(entry);
          }
        }
      }
      return new Row(block, since, writer);
    }
  }
}
