package org.tocsin.core.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of an equation and a position in them. It enforces the limits on size. */
final class Tokens {
  static final int MAX_LENGTH = 4096;
  static final int MAX_NESTING = 32;
  static final int MAX_TOKENS = 1000;

  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+[\\p{L}\\d]*+(?!_)");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.]*+");

  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int nesting;

  Tokens(String text) {
    if (text.length() > MAX_LENGTH) {
      throw tooLong(MAX_LENGTH + 1, MAX_LENGTH + " characters");
    }
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at);
      at = Character.isWhitespace(next) || Character.isSpaceChar(next) ? at + 1 : read(text, at);
    }
    tokens.add(new Token(Token.Kind.END, "", text.stripTrailing().length() + 1));
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  Token next() {
    Token token = peek();
    position++;
    return token;
  }

  /** Consumes a symbol or keyword if it comes next. */
  boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    if (found) {
      position++;
    }
    return found;
  }

  /** Consumes a symbol that must come next in a construct of the given form. */
  void expect(String symbol, String form) {
    if (!accept(symbol)) {
      throw peek().insteadOf("'" + symbol + "', as in " + form + ",");
    }
  }

  /** Reads one level deeper. */
  <T> T nested(Supplier<T> reader) {
    if (++nesting > MAX_NESTING) {
      throw peek()
          .error("nested more than " + MAX_NESTING + " deep; remove parentheses or split it");
    }
    T result = reader.get();
    nesting--;
    return result;
  }

  private int read(String text, int at) {
    if (tokens.size() == MAX_TOKENS) {
      throw tooLong(at + 1, MAX_TOKENS + " words, numbers and signs");
    }
    if ("\"'`".indexOf(text.charAt(at)) >= 0) {
      return readQuoted(text, at);
    }
    Matcher match = NUMBER.matcher(text).region(at, text.length());
    Token.Kind kind = Token.Kind.NUMBER;
    if (!match.lookingAt()) {
      kind = match.usePattern(WORD).lookingAt() ? Token.Kind.WORD : Token.Kind.SYMBOL;
    }
    int end = kind == Token.Kind.SYMBOL ? text.offsetByCodePoints(at, 1) : match.end();
    tokens.add(new Token(kind, text.substring(at, end), at + 1));
    return end;
  }

  private int readQuoted(String text, int start) {
    String mark = text.substring(start, start + 1);
    int end = text.indexOf(mark, start + 1);
    while (end >= 0 && text.startsWith(mark, end + 1)) {
      end = text.indexOf(mark, end + 2);
    }
    if (end < 0) {
      throw new EquationException(start + 1, "this quote is never closed; add a closing " + mark);
    }
    Token.Kind kind = mark.equals("`") ? Token.Kind.EXACT_NAME : Token.Kind.TEXT;
    String quoted = text.substring(start + 1, end).replace(mark + mark, mark);
    tokens.add(new Token(kind, quoted, start + 1));
    return end + 1;
  }

  private static EquationException tooLong(int column, String limit) {
    return new EquationException(
        column, "the equation is longer than " + limit + "; split it among several templates");
  }
}
