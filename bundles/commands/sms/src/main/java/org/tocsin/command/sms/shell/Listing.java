package org.tocsin.command.sms.shell;

import java.io.PrintStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.karaf.shell.support.table.ShellTable;

/** Rows of one kind, shown as a table or as a JSON array with an object for each row. */
final class Listing<T> {
  private final Map<String, Function<T, Cell>> columns = new LinkedHashMap<>();

  private record Cell(String plain, String json) {}

  /** Adds a column of texts. An empty one is null in JSON. */
  Listing<T> text(String key, Function<T, String> value) {
    columns.put(key, value.andThen(text -> new Cell(text, text.isEmpty() ? "null" : quote(text))));
    return this;
  }

  Listing<T> number(String key, Function<T, OptionalInt> value) {
    columns.put(key, value.andThen(Listing::numberCell));
    return this;
  }

  Listing<T> list(String key, Function<T, List<?>> value) {
    columns.put(key, value.andThen(Listing::listCell));
    return this;
  }

  /**
   * Prints the rows.
   *
   * @param ifNone what stands in place of an empty table
   */
  void print(List<T> rows, boolean json, String ifNone, PrintStream out) {
    if (json) {
      out.println(rows.stream().map(this::object).collect(Collectors.joining(",", "[", "]")));
    } else if (rows.isEmpty()) {
      out.println(ifNone);
    } else {
      ShellTable table = new ShellTable().forceAscii();
      for (String key : columns.keySet()) {
        table.column(key.replace('_', ' ').toUpperCase(Locale.ROOT));
      }
      for (T row : rows) {
        table
            .addRow()
            .addContent(columns.values().stream().map(cell -> cell.apply(row).plain()).toArray());
      }
      table.print(out);
    }
  }

  private String object(T row) {
    StringJoiner members = new StringJoiner(",", "{", "}");
    columns.forEach((key, cell) -> members.add(quote(key) + ":" + cell.apply(row).json()));
    return members.toString();
  }

  private static Cell numberCell(OptionalInt number) {
    String digits = number.isPresent() ? Integer.toString(number.getAsInt()) : "";
    return new Cell(digits, digits.isEmpty() ? "null" : digits);
  }

  private static Cell listCell(List<?> items) {
    List<String> texts = items.stream().map(Object::toString).toList();
    return new Cell(
        String.join(", ", texts),
        texts.stream().map(Listing::quote).collect(Collectors.joining(",", "[", "]")));
  }

  private static String quote(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next > '~') {
        json.append("\\u").append(HexFormat.of().toHexDigits(next));
      } else {
        json.append(next == '"' || next == '\\' ? "\\" : "").append(next);
      }
    }
    return json.append('"').toString();
  }
}
