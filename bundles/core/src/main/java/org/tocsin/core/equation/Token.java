package org.tocsin.core.equation;

import java.util.Locale;
import org.tocsin.core.text.Names;

/** A word of the language. The text of a quoted one is what stands between its quotes. */
record Token(Kind kind, String text, int column) {
  enum Kind {
    WORD,
    NUMBER,
    TEXT,
    EXACT_NAME,
    SYMBOL,
    END
  }

  /** Puts a text between quotes, doubling those that it holds. */
  static String quote(String text, String mark) {
    return mark + text.replace(mark, mark + mark) + mark;
  }

  /** Tells whether this is a given symbol or keyword. */
  boolean is(String spelling) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(spelling);
  }

  String lowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }

  EquationException error(String causeAndFix) {
    return new EquationException(column, causeAndFix);
  }

  /** Returns the error for finding this token in the place of something else. */
  EquationException insteadOf(String expected) {
    String found = kind == Kind.END ? "the end" : Names.quote(text);
    return error("expected " + expected + " but found " + found + hint());
  }

  private String hint() {
    if (kind != Kind.SYMBOL) {
      return "";
    }
    return switch (text) {
      case "&" -> "; write AND";
      case "|" -> "; write OR";
      case "!" -> "; write NOT, or different(x, limit)";
      case ">" -> "; write superior(x, limit)";
      case "<" -> "; write inferior(x, limit)";
      case "=" -> "; write equal(x, limit)";
      case "%" -> "; write a percentage as a bare number";
      case "{", ":" -> "; put a module's exact name in backticks";
      default -> "";
    };
  }
}
