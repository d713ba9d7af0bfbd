package org.tocsin.input.syslog;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a text, which moves past whatever matches there. */
final class Cursor {
  private final String text;
  private int position;

  Cursor(String text) {
    this.text = text;
  }

  Optional<Matcher> take(Pattern pattern) {
    Matcher match = pattern.matcher(text).region(position, text.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    position = match.end();
    return Optional.of(match);
  }

  boolean skip(String literal) {
    boolean found = text.startsWith(literal, position);
    position += found ? literal.length() : 0;
    return found;
  }

  int position() {
    return position;
  }

  void moveTo(int place) {
    position = place;
  }

  String rest() {
    return text.substring(position);
  }
}
