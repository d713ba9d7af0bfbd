package org.tocsin.hardware.at;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * One line from the modem.
 *
 * @param body the message that follows the line, if it is a message's header
 */
public record Response(String line, String body) {
  static final Response PROMPT = new Response(">", "");

  /** Tells whether this is the named result, such as {@code +CMGL}. */
  public boolean is(String name) {
    return line.startsWith(name + ":");
  }

  /** Returns the values after the colon, with any quotes still on. */
  public List<String> fields() {
    List<String> fields = new ArrayList<>();
    int start = line.indexOf(':') + 1;
    boolean quoted = false;
    for (int i = start; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (line.charAt(i) == ',' && !quoted) {
        fields.add(line.substring(start, i).strip());
        start = i + 1;
      }
    }
    fields.add(line.substring(start).strip());
    return fields;
  }

  /** Returns a value without its quotes, or the empty string if there is none. */
  public String text(int index) {
    List<String> fields = fields();
    return index < fields.size() ? fields.get(index).replace("\"", "") : "";
  }

  /** Returns a value if it is a bare number. */
  public OptionalInt number(int index) {
    List<String> fields = fields();
    return index < fields.size() && fields.get(index).matches("\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(fields.get(index)))
        : OptionalInt.empty();
  }

  /** Tells whether this line is a whole delivery report, as text mode shows one. */
  public boolean isTextReport() {
    return is("+CDS")
        ? fields().size() > 1
        : is("+CMGL") && fields().size() > 7 && number(2).isPresent();
  }

  boolean isOk() {
    return line.equals("OK");
  }
}
