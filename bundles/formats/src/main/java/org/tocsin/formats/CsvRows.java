package org.tocsin.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;

/** Reads CSV with a header. */
final class CsvRows implements RowSource {
  private final CsvLines lines;
  private final RowMaker rows;
  private final Numerals numerals;
  private final Map<Key, Integer> columns = new EnumMap<>(Key.class);
  private final Map<Integer, String> others = new LinkedHashMap<>();
  private int width;
  private boolean soughtDecimalMark;

  CsvRows(Reader text, Opening opening, RowMaker rows, Numerals numerals) throws IOException {
    this.rows = rows;
    this.numerals = numerals;
    opening.skipTitle(text);
    lines = new CsvLines(text, opening.separator(), opening.titleLines());
    CsvLines.Line header = lines.next();
    if (header != null) {
      readHeader(header);
    }
  }

  @Override
  public Optional<Row> next() throws IOException {
    for (CsvLines.Line line = lines.next(); line != null; line = lines.next()) {
      if (!repeatsHeader(line)) {
        return Optional.of(row(line));
      }
    }
    return Optional.empty();
  }

  private void readHeader(CsvLines.Line header) throws SyntaxException {
    long line = header.number();
    width = header.filledWidth();
    for (int column = 0; column < width; column++) {
      Key key = rows.key(header.cell(column));
      if (key == null) {
        others.put(column, header.cell(column));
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
        checkMayBeAbsent(key, unknown, header);
      }
    }
  }

  private void checkMayBeAbsent(Key key, List<String> unknown, CsvLines.Line header)
      throws SyntaxException {
    long line = header.number();
    Optional<String> slip =
        rows.mindsSlips(key, hasText()) ? key.misspeltAmong(unknown) : Optional.empty();
    if (slip.isPresent()) {
      throw new SyntaxException(
          line, header.cells().indexOf(slip.get()) + 1, "the column " + key.suggestFor(slip.get()));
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
  private boolean repeatsHeader(CsvLines.Line line) {
    if (columns.isEmpty()) {
      return others.entrySet().stream()
          .allMatch(column -> line.cell(column.getKey()).equals(column.getValue()));
    }
    return columns.entrySet().stream()
        .allMatch(
            column -> Key.named(line.cell(column.getValue())).orElse(null) == column.getKey());
  }

  private Row row(CsvLines.Line line) throws IOException {
    int size = line.cells().size();
    if (size < width || line.filledWidth() > width) {
      String amount = size < width ? "too few" : "too many";
      return rows.bad(line.number(), amount + " cells: " + size + ", but the header has " + width);
    }
    settleDates(line);
    Map<Key, Value> parts = new EnumMap<>(Key.class);
    for (Map.Entry<Key, Integer> column : columns.entrySet()) {
      String cell = line.cells().get(column.getValue());
      if (cell != null) {
        parts.put(
            column.getKey(),
            Value.of(column.getKey() == Key.VALUE ? value(cell, line.number()) : cell));
      }
    }
    Particulars particulars = new Particulars();
    others.forEach(
        (column, name) -> {
          String cell = line.cells().get(column);
          if (cell != null && !name.isBlank()) {
            particulars.put(name, cell);
          }
        });
    return rows.of(line.number(), parts, particulars);
  }

  /** A table has one order of day and month. Without it, a part of each month would be lost. */
  private void settleDates(CsvLines.Line line) throws IOException {
    Timestamps timestamps = rows.timestamps();
    String written = cell(line, Key.TIMESTAMP);
    if (timestamps.isAmbiguous(written)) {
      lines.lookAhead(later -> timestamps.learnFrom(cell(later, Key.TIMESTAMP)));
      if (timestamps.isAmbiguous(written)) {
        throw new SyntaxException(
            line.number(),
            columns.getOrDefault(Key.TIMESTAMP, 0) + 1,
            timestamps.complaint(written));
      }
    }
  }

  private String value(String cell, long line) throws IOException {
    if (!soughtDecimalMark && numerals.isAmbiguous(cell)) {
      soughtDecimalMark = true;
      lines.lookAhead(later -> numerals.learnFrom(cell(later, Key.VALUE)));
    }
    return numerals.read(cell, line);
  }

  private String cell(CsvLines.Line line, Key key) {
    Integer column = columns.get(key);
    return column == null ? "" : line.cell(column).strip();
  }
}
