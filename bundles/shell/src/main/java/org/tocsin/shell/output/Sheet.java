package org.tocsin.shell.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.server.operations.FieldText;

/** Labelled values, one under another and in full. A value's further lines are indented. */
public final class Sheet {
  private final Screen screen;
  private final String indent;
  private final List<Map.Entry<String, String>> rows = new ArrayList<>();

  public Sheet(Screen screen, int indent) {
    this.screen = screen;
    this.indent = " ".repeat(indent);
  }

  /** Adds a row, unless there is nothing to show. */
  public Sheet row(String label, @Nullable Object value) {
    String text = screen.spell(value);
    if (!text.equals(Screen.NOTHING) || Screen.NOTHING.equals(value)) {
      rows.add(Map.entry(label, text));
    }
    return this;
  }

  /** Adds a row for each field of a message. */
  public Sheet fields(List<FieldText> fields) {
    fields.forEach(field -> row(field.name(), field.text()));
    return this;
  }

  public void print() {
    int width = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0) + 2;
    for (Map.Entry<String, String> row : rows) {
      String label = row.getKey();
      for (String line : row.getValue().lines().toList()) {
        screen.line((indent + label + " ".repeat(width - label.length()) + line).stripTrailing());
        label = "";
      }
    }
  }
}
