package org.tocsin.formats;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Splits CSV into cells. Blanks around a cell are dropped unless they are inside its quotes. */
final class CsvLines {
  /** Bounds what is held while looking ahead, in characters, with a cell counting 40 more. */
  private static final int MAX_AHEAD = 4_000_000;

  private static final int CELL_OVERHEAD = 40;
  private static final CsvFactory FACTORY =
      CsvFactory.builder()
          .enable(CsvParser.Feature.TRIM_SPACES)
          .enable(CsvParser.Feature.EMPTY_UNQUOTED_STRING_AS_NULL)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(SampleReader.MAX_TEXT_LENGTH).build())
          .build();

  private final CsvParser parser;
  private final long linesBefore;
  private final Deque<Line> ahead = new ArrayDeque<>();

  CsvLines(Reader text, char separator, long linesBefore) throws IOException {
    this.linesBefore = linesBefore;
    parser = FACTORY.createParser(text);
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
  }

  /** Returns the next line that is not blank, or null at the end. */
  @Nullable Line next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** Shows the coming lines to a test until one passes, within a bound. They are still to come. */
  void lookAhead(Predicate<Line> found) throws IOException {
    if (ahead.stream().anyMatch(found)) {
      return;
    }
    long held = ahead.stream().mapToLong(Line::weight).sum();
    while (held < MAX_AHEAD) {
      Line line = read();
      if (line == null) {
        return;
      }
      ahead.add(line);
      held = found.test(line) ? MAX_AHEAD : held + line.weight();
    }
  }

  private @Nullable Line read() throws IOException {
    Line line = new Line(linesBefore + 1, List.of());
    try {
      while (parser.nextToken() != null) {
        line = new Line(linesBefore + parser.currentLocation().getLineNr(), new ArrayList<>());
        readCells(line);
        if (line.filledWidth() > 0) {
          return line;
        }
      }
      return null;
    } catch (StreamConstraintsException e) {
      throw line.broken(
          "the cell is longer than "
              + SampleReader.MAX_TEXT_LENGTH
              + " characters; is a closing quote missing?");
    } catch (JsonProcessingException e) {
      throw line.broken(
          "the quoted cell is not closed, or text follows its closing quote; write a quote inside it twice");
    }
  }

  private void readCells(Line line) throws IOException {
    long length = 0;
    while (parser.nextToken().isScalarValue()) {
      String cell = parser.getValueAsString();
      length += cell == null ? 0 : cell.length();
      if (line.cells().size() == SampleReader.MAX_COLUMNS
          || length > SampleReader.MAX_TEXT_LENGTH) {
        throw line.broken(
            "the row has more than "
                + SampleReader.MAX_COLUMNS
                + " cells or "
                + SampleReader.MAX_TEXT_LENGTH
                + " characters");
      }
      line.cells().add(cell);
    }
  }

  /** A row and the line on which it starts. A cell that is empty and not quoted is null. */
  record Line(long number, List<@Nullable String> cells) {
    String cell(int column) {
      return column < cells.size() ? requireNonNullElse(cells.get(column), "") : "";
    }

    /** Spreadsheets pad rows with empty cells, which do not count. */
    int filledWidth() {
      int filled = cells.size();
      while (filled > 0 && cell(filled - 1).isBlank()) {
        filled--;
      }
      return filled;
    }

    private long weight() {
      return cells.stream()
          .mapToLong(cell -> CELL_OVERHEAD + (cell == null ? 0 : cell.length()))
          .sum();
    }

    private SyntaxException broken(String reason) {
      return new SyntaxException(number, cells.size() + 1, reason);
    }
  }
}
