package org.tocsin.cli.offline;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tocsin.formats.Row;
import org.tocsin.formats.SampleReader;
import org.tocsin.formats.SyntaxException;

/** One file as a series of arrivals. Consecutive rows with one timestamp arrive together. */
final class SampleFile implements Closeable {
  private static final long UNDATED = Long.MIN_VALUE;
  private static final long STRAY = Duration.ofDays(1).toMillis();
  private static final int MAX_BATCH = 500_000;

  private final String name;
  private final SampleReader reader;
  private final BiConsumer<String, String> rejected;
  private Arrivals.@Nullable Placed nextRow;
  private Arrivals.@Nullable Batch nextBatch;
  private long clock = UNDATED;

  SampleFile(Path path, SampleReader.Options options, BiConsumer<String, String> rejected)
      throws IOException {
    name = path.toString();
    this.rejected = rejected;
    try {
      reader = new SampleReader(name.equals("-") ? System.in : Files.newInputStream(path), options);
    } catch (IOException e) {
      throw new IOException(
          name
              + (e instanceof NoSuchFileException
                  ? ": there is no such file"
                  : ": cannot be read: " + e),
          e);
    }
  }

  /** Returns the next arrival, or null at the end. */
  Arrivals.@Nullable Batch next() throws IOException {
    Arrivals.Batch batch = nextBatch == null ? read() : nextBatch;
    if (batch == null) {
      return null;
    }
    nextBatch = read();
    long after =
        nextBatch == null || nextBatch.time() == UNDATED ? Long.MAX_VALUE : nextBatch.time();
    // One row dated far ahead of its neighbours must not take the clock with it.
    boolean stray = batch.time() != UNDATED && batch.time() - STRAY > Math.max(clock, after);
    if (batch.time() != UNDATED && !stray) {
      clock = Math.max(clock, batch.time());
    } else if (clock == UNDATED) {
      clock = Math.min(after, System.currentTimeMillis());
    }
    return new Arrivals.Batch(clock, batch.rows());
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private Arrivals.@Nullable Batch read() throws IOException {
    Arrivals.Placed row = nextRow == null ? readRow() : nextRow;
    if (row == null) {
      return null;
    }
    Instant time = row.sample().time();
    List<Arrivals.Placed> rows = new ArrayList<>();
    while (row != null && Objects.equals(row.sample().time(), time) && rows.size() < MAX_BATCH) {
      rows.add(row);
      row = readRow();
    }
    nextRow = row;
    return new Arrivals.Batch(time == null ? UNDATED : time.toEpochMilli(), rows);
  }

  private Arrivals.@Nullable Placed readRow() throws IOException {
    try {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        if (row.get() instanceof Row.Good good) {
          return new Arrivals.Placed(name, good.line(), good.sample());
        }
        rejected.accept(name + ":" + row.get().line(), ((Row.Bad) row.get()).reason());
      }
      return null;
    } catch (SyntaxException e) {
      throw new IOException(
          name + ":" + e.line() + ": column " + e.column() + ": " + e.reason(), e);
    } catch (IOException e) {
      throw new IOException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }
}
