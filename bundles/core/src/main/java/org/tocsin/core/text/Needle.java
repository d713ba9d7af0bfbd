package org.tocsin.core.text;

import java.util.Arrays;

/** A short ASCII text to look for in any case, by Horspool's method and without allocating. */
final class Needle {
  private static final int MAX_LENGTH = 16;
  private static final int ASCII = 128;

  private static final byte[] LOWER_CASE = new byte[ASCII];

  static {
    for (char c = 0; c < ASCII; c++) {
      LOWER_CASE[c] = (byte) Character.toLowerCase(c);
    }
  }

  private final byte[] wanted;
  private final byte[] shifts = new byte[ASCII];

  /** Takes the start of a text that is not empty. */
  Needle(String text) {
    wanted = new byte[Math.min(text.length(), MAX_LENGTH)];
    Arrays.fill(shifts, (byte) wanted.length);
    for (int at = 0; at < wanted.length; at++) {
      wanted[at] = fold(text.charAt(at));
      if (at < wanted.length - 1) {
        shifts[wanted[at]] = (byte) (wanted.length - 1 - at);
      }
    }
  }

  /** Never misses an occurrence. It may take a character beyond ASCII for a NUL. */
  boolean isIn(String text) {
    int last = wanted.length - 1;
    int end = last;
    while (end < text.length()) {
      byte seen = fold(text.charAt(end));
      if (seen == wanted[last] && startsAt(text, end - last)) {
        return true;
      }
      end += shifts[seen];
    }
    return false;
  }

  private boolean startsAt(String text, int start) {
    for (int at = 0; at < wanted.length; at++) {
      if (fold(text.charAt(start + at)) != wanted[at]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Folds as {@link java.util.regex.Pattern#UNICODE_CASE} does, for which the Kelvin sign is a k.
   */
  private static byte fold(char c) {
    if (c < ASCII) {
      return LOWER_CASE[c];
    }
    char folded = Character.toLowerCase(Character.toUpperCase(c));
    return folded < ASCII ? (byte) folded : 0;
  }
}
