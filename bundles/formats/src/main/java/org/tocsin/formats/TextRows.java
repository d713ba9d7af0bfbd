package org.tocsin.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.Optional;

/** Reads each line of plain text that is not blank as a log line. */
final class TextRows implements RowSource {
  private final Reader text;
  private final RowMaker rows;
  private final StringBuilder content = new StringBuilder();
  private final char[] buffer = new char[8192];
  private int at;
  private int filled;
  private boolean afterReturn;
  private long line;

  TextRows(Reader text, RowMaker rows) {
    this.text = text;
    this.rows = rows;
  }

  @Override
  public Optional<Row> next() throws IOException {
    while (readLine()) {
      String whole = content.toString();
      if (!whole.isBlank()) {
        Particulars particulars = new Particulars();
        particulars.put("text", whole);
        return Optional.of(rows.of(line, Map.of(), particulars));
      }
    }
    return Optional.empty();
  }

  /** Keeps only enough of an overlong line to show that it is one. */
  private boolean readLine() throws IOException {
    content.setLength(0);
    line++;
    while (fill()) {
      char next = buffer[at++];
      boolean secondHalf = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next == '\r' || next == '\n') {
        if (!secondHalf) {
          return true;
        }
      } else if (content.length() <= Particulars.MAX_TEXT_LENGTH) {
        content.append(next);
      }
    }
    return !content.isEmpty();
  }

  private boolean fill() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, text.read(buffer));
    }
    return filled > 0;
  }
}
