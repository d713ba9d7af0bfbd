package org.tocsin.cli.offline;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.text.Durations;
import org.tocsin.formats.Guess;
import org.tocsin.formats.Row;
import org.tocsin.formats.SampleReader;
import org.tocsin.formats.SyntaxException;

/** One file as a series of arrivals. Consecutive rows with one timestamp arrive together. */
final class SampleFile implements Closeable {
  private static final long UNDATED = Long.MIN_VALUE;
  private static final long STRAY = Duration.ofDays(1).toMillis();
  private static final long LAG = Duration.ofHours(1).toMillis();
  private static final int MAX_BATCH = 500_000;
  private static final int MAX_SHARED_NAMES = 20_000;

  private final String name;
  private final SampleReader reader;
  private final Arrivals.Remarks remarks;
  private final Map<String, String> names = new HashMap<>();
  private @Nullable Row nextRow;
  private long clock = UNDATED;
  private int guessesTold;
  private boolean disorderTold;

  SampleFile(Path path, SampleReader.Options options, Arrivals.Remarks remarks) throws IOException {
    name = path.toString();
    this.remarks = remarks;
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
    Arrivals.Batch batch = read();
    if (batch == null) {
      tellGuesses();
      return null;
    }
    tellGuesses();
    tellDisorder(batch);
    Instant following = nextRow == null ? null : timeOf(nextRow);
    long after = following == null ? Long.MAX_VALUE : following.toEpochMilli();
    // One row dated far ahead of its neighbours must not take the clock with it.
    boolean stray = batch.time() != UNDATED && batch.time() - STRAY > Math.max(clock, after);
    if (batch.time() != UNDATED && !stray) {
      clock = Math.max(clock, batch.time());
    } else if (clock == UNDATED) {
      clock = Math.min(after, System.currentTimeMillis());
    }
    return new Arrivals.Batch(clock, batch.rows(), batch.occurrences());
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private void tellGuesses() {
    List<Guess> guesses = reader.guesses();
    guesses
        .subList(guessesTold, guesses.size())
        .forEach(guess -> remarks.warn(name + ":" + guess.line(), guess.reading()));
    guessesTold = guesses.size();
  }

  /** A table that is sorted by module, or newest first, gives other times than were meant. */
  private void tellDisorder(Arrivals.Batch batch) {
    if (!disorderTold && batch.time() != UNDATED && batch.time() + LAG < clock) {
      disorderTold = true;
      remarks.warn(
          batch.rows().isEmpty() ? name : batch.rows().get(0).place(),
          "the rows go back in time by "
              + Durations.format(Duration.ofSeconds((clock - batch.time()) / 1000))
              + ", but the clock does not, so they count as arriving late;"
              + " sort the file by time, oldest first");
    }
  }

  private Arrivals.@Nullable Batch read() throws IOException {
    Row row = nextRow == null ? readRow() : nextRow;
    if (row == null) {
      return null;
    }
    Instant time = timeOf(row);
    List<Arrivals.Placed> samples = new ArrayList<>();
    List<Occurrence> occurrences = new ArrayList<>();
    while (row != null
        && Objects.equals(timeOf(row), time)
        && samples.size() + occurrences.size() < MAX_BATCH) {
      if (row instanceof Row.Good good) {
        samples.add(new Arrivals.Placed(name, good.line(), compact(good.sample())));
      } else {
        occurrences.add(((Row.Reported) row).occurrence());
      }
      row = readRow();
    }
    nextRow = row;
    return new Arrivals.Batch(time == null ? UNDATED : time.toEpochMilli(), samples, occurrences);
  }

  /** Rows repeat a few names, which would otherwise take half of a large batch's memory. */
  private Sample compact(Sample sample) {
    if (names.size() > MAX_SHARED_NAMES) {
      names.clear();
    }
    return new Sample(
        names.computeIfAbsent(sample.agent(), first -> first),
        names.computeIfAbsent(sample.module(), first -> first),
        sample.value(),
        sample.time());
  }

  private static @Nullable Instant timeOf(Row row) {
    return row instanceof Row.Good good
        ? good.sample().time()
        : ((Row.Reported) row).occurrence().time();
  }

  /** Returns the next row that is not bad. */
  private @Nullable Row readRow() throws IOException {
    try {
      for (Optional<Row> row = reader.next(); row.isPresent(); row = reader.next()) {
        if (!(row.get() instanceof Row.Bad bad)) {
          return row.get();
        }
        remarks.rejected(name + ":" + bad.line(), bad.reason());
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
