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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;

/** Reads CSV with a header. Blanks around a cell are dropped unless they are inside its quotes. */
final class CsvRows implements RowSource {
  private static final CsvFactory FACTORY =
      CsvFactory.builder()
          .enable(CsvParser.Feature.TRIM_SPACES)
          .enable(CsvParser.Feature.EMPTY_UNQUOTED_STRING_AS_NULL)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(SampleReader.MAX_TEXT_LENGTH).build())
          .build();

  private final CsvParser parser;
  private final RowMaker rows;
  private final Map<Key, Integer> columns = new EnumMap<>(Key.class);
  private final Map<Integer, String> others = new LinkedHashMap<>();
  private final List<@Nullable String> cells = new ArrayList<>();
  private int width;
  private long line = 1;

  CsvRows(Reader text, Opening opening, RowMaker rows) throws IOException {
    this.rows = rows;
    parser = FACTORY.createParser(text);
    parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(opening.separator()));
    if (opening.isSeparatorHint()) {
      advance();
    }
    if (advance()) {
      readHeader();
    }
  }

  @Override
  public Optional<Row> next() throws IOException {
    while (advance()) {
      if (!repeatsHeader()) {
        return Optional.of(row());
      }
    }
    return Optional.empty();
  }

  private void readHeader() throws SyntaxException {
    width = filledWidth();
    for (int column = 0; column < width; column++) {
      Key key = rows.key(cell(column));
      if (key == null) {
        others.put(column, cell(column));
      } else if (columns.put(key, column) != null) {
        throw new SyntaxException(
            line, column + 1, "the header has the " + Names.of(key) + " twice");
      }
    }
    List<String> unknown = List.copyOf(others.values());
    if (!rows.readsParticulars()) {
      others.clear();
    }
    if (!rows.readsSamples() && !hasText()) {
      throw new SyntaxException(
          line, 1, "expected JSON, or CSV that starts with a header such as agent,severity,text");
    }
    for (Key key : Key.values()) {
      if (!columns.containsKey(key)) {
        checkMayBeAbsent(key, unknown);
      }
    }
  }

  private void checkMayBeAbsent(Key key, List<String> unknown) throws SyntaxException {
    Optional<String> slip =
        rows.mindsSlips(key, hasText()) ? key.misspeltAmong(unknown) : Optional.empty();
    if (slip.isPresent()) {
      throw new SyntaxException(
          line, cells.indexOf(slip.get()) + 1, "the column " + key.suggestFor(slip.get()));
    }
    if (columns.isEmpty() && !hasText()) {
      throw new SyntaxException(
          line,
          1,
          "expected JSON, or CSV that starts with a header such as agent,module,value,timestamp");
    }
    if (rows.needs(key, hasText())) {
      String noDefault =
          key == Key.VALUE ? "" : ", and no " + Names.of(key) + " is given for all rows";
      throw new SyntaxException(
          line, 1, "the header has no column '" + Names.of(key) + "'" + noDefault);
    }
  }

  private boolean hasText() {
    return others.values().stream().anyMatch(Particulars::isText);
  }

  /** Files that were joined end to end have their headers among the rows. */
  private boolean repeatsHeader() {
    if (columns.isEmpty()) {
      return others.entrySet().stream()
          .allMatch(column -> cell(column.getKey()).equals(column.getValue()));
    }
    return columns.entrySet().stream()
        .allMatch(column -> Key.named(cell(column.getValue())).orElse(null) == column.getKey());
  }

  private Row row() {
    if (cells.size() < width || filledWidth() > width) {
      String amount = cells.size() < width ? "too few" : "too many";
      return rows.bad(line, amount + " cells: " + cells.size() + ", but the header has " + width);
    }
    Map<Key, Value> parts = new EnumMap<>(Key.class);
    columns.forEach(
        (key, column) -> {
          String cell = cells.get(column);
          if (cell != null) {
            parts.put(key, Value.of(cell));
          }
        });
    Particulars particulars = new Particulars();
    others.forEach(
        (column, name) -> {
          String cell = cells.get(column);
          if (cell != null && !name.isBlank()) {
            particulars.put(name, cell);
          }
        });
    return rows.of(line, parts, particulars);
  }

  /** Reads the next row that is not blank into {@link #cells}, and tells whether there is one. */
  private boolean advance() throws IOException {
    try {
      while (parser.nextToken() != null) {
        readCells();
        if (filledWidth() > 0) {
          return true;
        }
      }
      return false;
    } catch (StreamConstraintsException e) {
      throw broken(
          "the cell is longer than "
              + SampleReader.MAX_TEXT_LENGTH
              + " characters; is a closing quote missing?");
    } catch (JsonProcessingException e) {
      throw broken(
          "the quoted cell is not closed, or text follows its closing quote; write a quote inside it twice");
    }
  }

  private void readCells() throws IOException {
    cells.clear();
    line = parser.currentLocation().getLineNr();
    long length = 0;
    while (parser.nextToken().isScalarValue()) {
      String cell = parser.getValueAsString();
      length += cell == null ? 0 : cell.length();
      if (cells.size() == SampleReader.MAX_COLUMNS || length > SampleReader.MAX_TEXT_LENGTH) {
        throw broken(
            "the row has more than "
                + SampleReader.MAX_COLUMNS
                + " cells or "
                + SampleReader.MAX_TEXT_LENGTH
                + " characters");
      }
      cells.add(cell);
    }
  }

  /** Spreadsheets pad rows with empty cells, which do not count. */
  private int filledWidth() {
    int filled = cells.size();
    while (filled > 0 && cell(filled - 1).isBlank()) {
      filled--;
    }
    return filled;
  }

  private String cell(int column) {
    return column < cells.size() ? requireNonNullElse(cells.get(column), "") : "";
  }

  private SyntaxException broken(String reason) {
    return new SyntaxException(line, cells.size() + 1, reason);
  }
}
