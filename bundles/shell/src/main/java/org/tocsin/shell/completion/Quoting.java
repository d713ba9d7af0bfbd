package org.tocsin.shell.completion;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between names and the words that stand for them in Karaf's shell. */
final class Quoting {
  private static final Pattern SPECIAL = Pattern.compile("[\\p{ASCII}&&[^-\\w.,:/@+=]]");
  private static final Pattern QUOTED =
      Pattern.compile("'([^']*+)'?|\"((?:[^\"\\\\]|\\\\.)*+)\"?|\\\\(.?)");

  private Quoting() {}

  /** Returns what a word means, even if its last quote is still open. */
  static String read(String word) {
    return QUOTED
        .matcher(word)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group(2) == null
                        ? requireNonNullElse(part.group(1), part.group(3))
                        : part.group(2).replaceAll("\\\\([\"\\\\$])", "$1")));
  }

  /** Returns the word for a name, in the kind of quotes that the user has opened, if any. */
  static String write(String name, String typed) {
    if (typed.startsWith("'") && !name.contains("'")) {
      return "'" + name + "'";
    }
    if (typed.startsWith("\"")) {
      return '"' + name.replaceAll("[\"\\\\$]", "\\\\$0") + '"';
    }
    return SPECIAL.matcher(name).replaceAll("\\\\$0");
  }
}
