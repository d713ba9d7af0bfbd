package org.tocsin.input.syslog;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns RFC 5424's {@code [origin ip="192.0.2.1"]} into the custom field {@code origin.ip}. */
final class StructuredData {
  /** As many as the intake keeps. The header's fields come first, so they are never crowded out. */
  static final int MAX_FIELDS = 64;

  private static final String NAME = "([^\\s=\\]\"]{1,100}+)";
  private static final Pattern ELEMENT = Pattern.compile("\\[" + NAME);
  private static final Pattern PARAMETER = Pattern.compile(" ++" + NAME + "=\"");
  private static final Pattern PIECE = Pattern.compile("\\\\([\"\\\\\\]])|([^\"\\\\]++|\\\\)");

  private StructuredData() {}

  /** Reads the elements, and tells whether they were well formed. If not, it stops before one. */
  static boolean read(Cursor cursor, Map<String, String> fields) {
    int first = cursor.position();
    while (true) {
      int start = cursor.position();
      Optional<Matcher> element = cursor.take(ELEMENT);
      if (element.isEmpty()) {
        return start > first;
      }
      if (!readParameters(cursor, element.get().group(1), fields)) {
        cursor.moveTo(start);
        return false;
      }
    }
  }

  private static boolean readParameters(Cursor cursor, String id, Map<String, String> fields) {
    while (!cursor.skip("]")) {
      Optional<Matcher> parameter = cursor.take(PARAMETER);
      Optional<String> value = parameter.flatMap(opened -> value(cursor));
      if (parameter.isEmpty() || value.isEmpty()) {
        return false;
      }
      String name = id + "." + parameter.get().group(1);
      if (fields.size() < MAX_FIELDS || fields.containsKey(name)) {
        fields.merge(name, value.get(), (earlier, later) -> earlier + "," + later);
      }
    }
    return true;
  }

  private static Optional<String> value(Cursor cursor) {
    StringBuilder value = new StringBuilder();
    while (!cursor.skip("\"")) {
      Optional<Matcher> piece = cursor.take(PIECE);
      if (piece.isEmpty()) {
        return Optional.empty();
      }
      value.append(requireNonNullElse(piece.get().group(1), piece.get().group(2)));
    }
    return Optional.of(value.toString());
  }
}
