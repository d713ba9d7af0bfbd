package org.tocsin.core.message;

import java.util.regex.Pattern;

/** Keeps a value within its string or, outside any string, makes it a single JSON value. */
final class JsonWriter implements TextWriter {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  private final StringBuilder out = new StringBuilder();
  private boolean inString;
  private boolean afterBackslash;

  @Override
  public void code(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' && !afterBackslash) {
        inString = !inString;
      }
      afterBackslash = inString && c == '\\' && !afterBackslash;
    }
    out.append(text);
  }

  @Override
  public void data(String value) {
    if (afterBackslash) {
      // Left alone, it would cancel the first escape of the value.
      code("\\");
    }
    if (inString || NUMBER.matcher(value).matches()) {
      out.append(Escapes.json(value));
    } else {
      out.append('"').append(Escapes.json(value)).append('"');
    }
  }

  @Override
  public String finish() {
    return out.toString();
  }
}
