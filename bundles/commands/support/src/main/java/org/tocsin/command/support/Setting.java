package org.tocsin.command.support;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * One key of a .cfg file, still as text. Declarative Services would convert it too, but its errors
 * name neither the key nor what is allowed. As in {@link Secrets}, a bad value is an {@link
 * IOException} that starts with the key.
 */
public record Setting(String key, String text) {

  /** Drops the blanks that a .cfg file keeps at the end of a line. */
  public Setting {
    text = text.strip();
  }

  /** Takes another text if this one is empty. */
  public Setting or(String fallback) {
    return text.isEmpty() ? new Setting(key, fallback) : this;
  }

  /** Reads a whole number within bounds that are included. */
  public int number(int min, int max) throws IOException {
    if (text.matches("[0-9]{1,10}") && Long.parseLong(text) >= min && Long.parseLong(text) <= max) {
      return Integer.parseInt(text);
    }
    throw isNot("a number from " + min + " to " + max);
  }

  public int port() throws IOException {
    return number(1, Endpoint.MAX_PORT);
  }

  /** Reads a host name or address, and pairs it with a port. */
  public Endpoint host(int port) throws IOException {
    return Endpoint.of(text, port).orElseThrow(() -> isNot("a host name or address"));
  }

  /** Reads {@code true} or {@code false}. */
  public boolean flag() throws IOException {
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Boolean.parseBoolean(text);
    }
    throw isNot("true or false");
  }

  /** Reads the constant whose {@code toString()} this is, in either case. */
  public <E extends Enum<E>> E choice(Class<E> type) throws IOException {
    E[] choices = type.getEnumConstants();
    List<String> names =
        Arrays.stream(choices).map(choice -> choice.toString().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw isNot("one of " + String.join(", ", names));
    }
    return choices[index];
  }

  /** Returns the error for a value that is not what the key takes. It shows the value. */
  public IOException isNot(String expected) {
    return new IOException(key + ": '" + text + "' is not " + expected);
  }
}
