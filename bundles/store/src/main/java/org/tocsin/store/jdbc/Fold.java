package org.tocsin.store.jdbc;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.Entry;
import org.tocsin.store.codec.Block;
import org.tocsin.store.codec.EntryReader;
import org.tocsin.store.codec.EntryWriter;

/**
 * Moves the oldest rows of the journal into one chunk for each module. Nothing changes for readers
 * until the last step, so a crash in between only leaves work to do again.
 */
final class Fold {
  // The journal is scanned at every start and for every look at history, so it is kept short.
  private static final long MAX_ENTRIES = 4_000_000;
  private static final long MAX_ROWS = 50_000;
  private static final long MAX_BYTES_PER_ENTRY = 8;

  /** With many modules the journal grows beyond that, since shorter chunks would not pay. */
  private static final long MIN_ENTRIES_PER_MODULE = 12;

  // A journal that fills slowly is folded by its span, once there is enough to be worth the rows.
  private static final long MAX_SPAN = Duration.ofHours(6).toMillis();
  private static final long WORTHWHILE_ENTRIES = 10_000;

  // Samples wait for their commit while a step is written.
  private static final int BYTES_PER_STEP = 256 << 10;
  private static final int BLOCKS_PER_STEP = 100;

  /**
   * The entries, sorted by block but still packed, so that they take about what they do on disk.
   */
  private final List<@Nullable EntryWriter> blocks = new ArrayList<>();

  private long lastRow;
  private long time;
  private long firstSample = Long.MAX_VALUE;
  private long lastSample = Long.MIN_VALUE;
  private int nextBlock;

  private Fold() {}

  static boolean runIfDue(Database database, long ifOlderThan) {
    Fold fold = database.read(sql -> gather(sql, ifOlderThan));
    if (fold.lastRow == 0) {
      return false;
    }
    database.run(Fold::tidy);
    while (fold.nextBlock < fold.blocks.size()) {
      Step step = database.read(fold::prepareStep);
      database.run(sql -> step.write(sql, fold.lastRow));
    }
    database.run(fold::finish);
    return true;
  }

  private static Fold gather(Sql sql, long ifOlderThan) throws SQLException {
    long modules = sql.number("SELECT max(id) FROM module");
    Extent extent = new Extent(Math.max(MAX_ENTRIES, modules * MIN_ENTRIES_PER_MODULE));
    sql.scan("SELECT id, time, entries, length(data) FROM journal ORDER BY id", extent::add);
    Fold fold = new Fold();
    if (extent.isFull() || extent.isRipe() || extent.oldest < ifOlderThan) {
      sql.scan(
          "SELECT id, time, first_sample, last_sample, data FROM journal WHERE id <= ? ORDER BY id",
          fold::add,
          extent.lastRow);
    }
    return fold;
  }

  private void add(ResultSet row) throws SQLException {
    lastRow = row.getLong(1);
    time = Math.max(time, row.getLong(2));
    firstSample = Math.min(firstSample, row.getLong(3));
    lastSample = Math.max(lastSample, row.getLong(4));
    EntryReader.decode(row.getBytes(5), this::sort);
  }

  private void sort(Entry entry) {
    int number = Block.of(entry.module());
    while (blocks.size() <= number) {
      blocks.add(null);
    }
    EntryWriter block = blocks.get(number);
    if (block == null) {
      block = new EntryWriter();
      blocks.set(number, block);
    }
    block.add(entry);
  }

  private static void tidy(Sql sql) throws SQLException {
    sql.update("DELETE FROM chunk WHERE fold > (SELECT coalesce(max(id), 0) FROM fold)");
    LatestTable.tidy(sql);
  }

  private Step prepareStep(Sql sql) throws SQLException {
    Step step = new Step();
    for (; nextBlock < blocks.size() && !step.isFull(); nextBlock++) {
      EntryWriter entries = blocks.set(nextBlock, null);
      if (entries != null) {
        step.add(nextBlock, entries, LatestTable.read(sql, nextBlock));
      }
    }
    return step;
  }

  private void finish(Sql sql) throws SQLException {
    sql.update("INSERT INTO fold VALUES (?, ?, ?, ?)", lastRow, time, firstSample, lastSample);
    sql.update("DELETE FROM journal WHERE id <= ?", lastRow);
  }

  /** How much of the journal one fold takes. */
  private static final class Extent {
    private final long maxEntries;
    private long lastRow;
    private long oldest = Long.MAX_VALUE;
    private long newest = Long.MIN_VALUE;
    private long rows;
    private long entries;
    private long bytes;

    Extent(long maxEntries) {
      this.maxEntries = maxEntries;
    }

    void add(ResultSet row) throws SQLException {
      if (!isFull()) {
        lastRow = row.getLong(1);
        long arrival = row.getLong(2);
        oldest = Math.min(oldest, arrival);
        newest = Math.max(newest, arrival);
        rows++;
        entries += row.getLong(3);
        bytes += row.getLong(4);
      }
    }

    boolean isRipe() {
      return entries >= WORTHWHILE_ENTRIES && newest - oldest >= MAX_SPAN;
    }

    boolean isFull() {
      return rows >= MAX_ROWS || entries >= maxEntries || bytes >= maxEntries * MAX_BYTES_PER_ENTRY;
    }
  }

  /** What one transaction writes. */
  private static final class Step {
    private final SortedMap<Integer, byte[]> chunks = new TreeMap<>();
    private final List<LatestTable.Row> latest = new ArrayList<>();
    private long bytes;

    void add(int number, EntryWriter entries, LatestTable.Tails tails) {
      Block block = new Block();
      EntryReader.decode(
          entries.toBytes(),
          entry -> {
            tails.add(entry);
            if (entry.kind() != Entry.Kind.BASE) {
              block.add(entry);
            }
          });
      byte[] data = block.toBytes();
      bytes += data.length;
      chunks.put(number, data);
      latest.add(tails.toRow());
    }

    boolean isFull() {
      return bytes >= BYTES_PER_STEP || chunks.size() >= BLOCKS_PER_STEP;
    }

    void write(Sql sql, long fold) throws SQLException {
      sql.batch(
          "INSERT INTO chunk VALUES (?, ?, ?)",
          chunks.entrySet(),
          chunk -> Sql.values(fold, chunk.getKey(), chunk.getValue()));
      LatestTable.write(sql, fold, latest);
    }
  }
}
