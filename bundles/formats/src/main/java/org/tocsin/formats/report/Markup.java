package org.tocsin.formats.report;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes HTML and SVG. Every text and attribute value is escaped, and there is no way round it. */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element. The attributes are pairs of a name and a value. */
  void open(String tag, String styles, Object... attributes) {
    out.append('<').append(tag);
    if (!styles.isEmpty()) {
      attribute("class", styles);
    }
    for (int i = 0; i < attributes.length; i += 2) {
      attribute(attributes[i], attributes[i + 1]);
    }
    out.append('>');
    open.push(tag);
  }

  void close() {
    out.append("</").append(open.pop()).append(">\n");
  }

  /** Writes an element that holds only a text. */
  void leaf(String tag, String styles, String text, Object... attributes) {
    open(tag, styles, attributes);
    text(text);
    close();
  }

  /** Writes an SVG shape that shows a text when it is pointed at. */
  void shape(String tag, String styles, String hint, Object... attributes) {
    open(tag, styles, attributes);
    leaf("title", "", hint);
    close();
  }

  void text(String text) {
    text.codePoints()
        .forEach(
            character -> {
              switch (character) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isPrintable(character) ? character : ' ');
              }
            });
  }

  /** Spells a coordinate to a tenth of a pixel. */
  static String coordinate(double position) {
    long tenths = Math.round(position * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void attribute(Object name, Object value) {
    out.append(' ').append(name).append("=\"");
    text(value instanceof Double position ? coordinate(position) : value.toString());
    out.append('"');
  }

  private static boolean isPrintable(int character) {
    return !Character.isISOControl(character)
        && Character.getType(character) != Character.SURROGATE;
  }
}
