package org.tocsin.shell.completion;

import java.util.regex.Pattern;

/**
 * Converts between names and the words that stand for them in Karaf's line editor.
 *
 * <p>That editor throws the line away when it is offered a word with a blank, quoted or not. So a
 * blank is spelt by its octal code.
 */
final class Quoting {
  private static final Pattern SPECIAL = Pattern.compile("[\\p{ASCII}&&[^-\\w.,:/@+= ]]");
  private static final String BLANK = "$'\\040'";

  private Quoting() {}

  /** Returns what a word means. The editor has already removed its quotes. */
  static String read(String word) {
    return word.replace(BLANK.replace("'", ""), " ");
  }

  /** Returns the word that the shell reads as a name. */
  static String write(String name) {
    return SPECIAL.matcher(name).replaceAll("\\\\$0").replace(" ", BLANK);
  }
}
