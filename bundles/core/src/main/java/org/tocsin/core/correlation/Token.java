package org.tocsin.core.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.api.Value;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;

/**
 * A word, an operator, a bracket or a quoted text of a rule.
 *
 * @param text empty at the end of the rule, unless it is quoted
 */
record Token(String text, boolean quoted, int offset) {
  private static final Pattern BARE = Pattern.compile("[()]|[<>!=]=|!~|[<>=~]|[^\\s()<>=~!\"']+");

  /** Splits a rule, and adds a token for its end. */
  static List<Token> split(String rule) {
    List<Token> tokens = new ArrayList<>();
    Matcher bare = BARE.matcher(rule);
    int at = 0;
    while (at < rule.length()) {
      char first = rule.charAt(at);
      if (Character.isWhitespace(first)) {
        at++;
      } else if (first == '"' || first == '\'') {
        int end = closingQuote(rule, at);
        tokens.add(new Token(rule.substring(at + 1, end), true, at));
        at = end + 1;
      } else if (bare.region(at, rule.length()).lookingAt()) {
        tokens.add(new Token(bare.group(), false, at));
        at = bare.end();
      } else {
        throw new RuleException(
            at, "'" + first + "' means nothing here; did you mean != or !~ or the word not?");
      }
    }
    tokens.add(new Token("", false, rule.length()));
    return tokens;
  }

  boolean is(String word) {
    return !quoted && text.equalsIgnoreCase(word);
  }

  /** Tells a word or a quoted text from an operator, a bracket and the end. */
  boolean isValue() {
    return quoted || (!text.isEmpty() && "()<>=~!".indexOf(text.charAt(0)) < 0);
  }

  /**
   * Spells a value so that it reads back the same: in double quotes, unless they would change it.
   */
  String spelling() {
    if (!quoted && (text.contains("\\") || Numbers.parse(Value.of(text)).isPresent())) {
      return text;
    }
    boolean holdsDoubleQuote = text.replaceAll("(?s)\\\\.", "").contains("\"");
    return holdsDoubleQuote ? "'" + text + "'" : '"' + text + '"';
  }

  /** Returns the text with the backslashes before quotes and backslashes taken out. */
  String unescaped() {
    return quoted ? text.replaceAll("\\\\([\"'\\\\])", "$1") : text;
  }

  RuleException error(String expected) {
    return new RuleException(
        offset, "expected " + expected + ", but found " + (is("") ? "the end" : Names.quote(text)));
  }

  private static int closingQuote(String rule, int start) {
    int at = start + 1;
    while (at < rule.length() && rule.charAt(at) != rule.charAt(start)) {
      at += rule.charAt(at) == '\\' ? 2 : 1;
    }
    if (at >= rule.length()) {
      throw new RuleException(start, "this quote is not closed");
    }
    return at;
  }
}
