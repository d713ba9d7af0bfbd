package org.tocsin.shell.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Columns under headings. Long cells are cut, and a column that is empty throughout is omitted. */
public final class Table<T> {
  private static final int MAX_CELL = 60;
  private static final int MAX_LAST_CELL = 120;
  private static final int GAP = 2;

  private final List<Column<T>> columns = new ArrayList<>();

  /** Adds a column, whose cells {@link Screen#spell} will spell. */
  public Table<T> column(String heading, Function<T, @Nullable Object> cell) {
    columns.add(new Column<>(heading, cell));
    return this;
  }

  public void print(List<T> rows, Screen screen) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(rows.size() + 1L).toList();
    for (int index = 0; index < columns.size(); index++) {
      Column<T> column = columns.get(index);
      int max = index == columns.size() - 1 ? MAX_LAST_CELL : MAX_CELL;
      List<String> cells =
          rows.stream().map(row -> cut(screen.spell(column.cell().apply(row)), max)).toList();
      if (!cells.stream().allMatch(Screen.NOTHING::equals)) {
        append(lines, Stream.concat(Stream.of(column.heading()), cells.stream()).toList());
      }
    }
    lines.forEach(line -> screen.line(line.toString().stripTrailing()));
  }

  private static void append(List<StringBuilder> lines, List<String> cells) {
    int width = cells.stream().mapToInt(Table::width).max().orElse(0) + GAP;
    for (int row = 0; row < cells.size(); row++) {
      lines.get(row).append(cells.get(row)).append(" ".repeat(width - width(cells.get(row))));
    }
  }

  private static String cut(String text, int max) {
    String cell = Printable.line(text);
    return width(cell) <= max
        ? cell
        : cell.substring(0, cell.offsetByCodePoints(0, max - 3)) + "...";
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }

  private record Column<T>(String heading, Function<T, @Nullable Object> cell) {}
}
