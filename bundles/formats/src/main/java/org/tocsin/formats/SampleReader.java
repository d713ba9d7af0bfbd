package org.tocsin.formats;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads samples, events or log lines one at a time from a JSON array, a JSON object, JSON Lines or
 * CSV, in constant memory. The content alone tells the format and the encoding. Not safe for
 * concurrent use.
 */
public final class SampleReader implements Closeable {
  /** The longest string or row of CSV, in characters. A longer one is a {@link SyntaxException}. */
  public static final int MAX_TEXT_LENGTH = 1_000_000;

  /** How deeply JSON may nest, the outer array included. */
  public static final int MAX_NESTING = 32;

  /** The most cells in a row of CSV. */
  public static final int MAX_COLUMNS = 1_000;

  private final InputStream in;
  private final Options options;
  private final List<Guess> guesses = new ArrayList<>();
  private @Nullable RowSource source;

  /** Creates a reader, which owns the stream from now on. Nothing is read yet. */
  public SampleReader(InputStream in, Options options) {
    this.in = in;
    this.options = options;
  }

  /**
   * Returns the next row, or empty at the end. After an exception, only closing is of use.
   *
   * @throws SyntaxException if the input is broken or past a limit
   * @throws IOException as thrown by the stream
   */
  public Optional<Row> next() throws IOException {
    if (source == null) {
      source = detect();
    }
    return source.next();
  }

  /** Returns where the input read so far could have been read in another way. */
  public List<Guess> guesses() {
    return List.copyOf(guesses);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private RowSource detect() throws IOException {
    BufferedReader text =
        new BufferedReader(
            new StrictText(in, options.dialect().encoding(), mayBeLog(), guesses::add));
    Opening opening = Opening.peek(text);
    RowMaker rows = new RowMaker(options);
    if (isPlainText(opening)) {
      return new TextRows(text, rows);
    }
    if (opening.isJson()) {
      return new JsonRows(text, rows);
    }
    Opening header = Opening.peekHeader(text);
    Numerals numerals = new Numerals(options.dialect().decimal(), header.separator(), guesses::add);
    return new CsvRows(text, header, rows, numerals);
  }

  private boolean mayBeLog() {
    return options.content() == Content.MIXED
        ? options.source() != null
        : options.content() != Content.SAMPLES;
  }

  private boolean isPlainText(Opening opening) {
    return switch (options.content()) {
      case SAMPLES, EVENTS -> false;
      case LOGS -> !opening.isStructured();
      case PLAIN_LOGS -> true;
      case MIXED -> options.source() != null && !opening.isStructured();
    };
  }

  /** What the rows are. */
  public enum Content {
    SAMPLES,
    EVENTS,
    /** Log lines, which may also be plain text. */
    LOGS,
    /** Log lines in plain text, whatever the first one looks like. */
    PLAIN_LOGS,
    /** Whatever each row's keys say. Plain text is read as log lines if a source is given. */
    MIXED
  }

  /**
   * What the input may leave unsaid.
   *
   * @param zone of timestamps that name none
   * @param agent of rows that name none; null if each must
   * @param module of samples that name none; null if each must
   * @param source of events and log lines that name none
   */
  public record Options(
      Content content,
      ZoneId zone,
      @Nullable String agent,
      @Nullable String module,
      @Nullable String source,
      Dialect dialect) {}
}
