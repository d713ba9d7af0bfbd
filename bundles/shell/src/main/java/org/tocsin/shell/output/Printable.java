package org.tocsin.shell.output;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out the characters that would move the cursor, start a sequence or reorder a line. */
public final class Printable {
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]");

  private Printable() {}

  /** Returns a text as one line. */
  public static String line(String text) {
    return escape(text, "");
  }

  /** Returns a text with its line feeds and tabs kept. */
  public static String lines(String text) {
    return escape(text.replace("\r\n", "\n"), "\n\t");
  }

  /** The escapes are JSON's and YAML's, so a quoted string of either keeps its meaning. */
  private static String escape(String text, String kept) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            found ->
                kept.contains(found.group())
                    ? found.group()
                    : Matcher.quoteReplacement(spell(found.group().charAt(0))));
  }

  private static String spell(char unsafe) {
    return switch (unsafe) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u%04x".formatted((int) unsafe);
    };
  }
}
