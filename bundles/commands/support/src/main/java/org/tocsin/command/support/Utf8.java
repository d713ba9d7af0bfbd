package org.tocsin.command.support;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Fits text into a protocol's limit, which counts bytes. */
public final class Utf8 {
  private static final String ELLIPSIS = "...";

  private Utf8() {}

  /** Returns how many bytes the text takes. */
  public static int length(String text) {
    return text.getBytes(UTF_8).length;
  }

  /** Cuts a text that is too long between two characters, and ends it with three dots. */
  public static String cut(String text, int maxBytes) {
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length <= maxBytes) {
      return text;
    }
    int end = maxBytes - ELLIPSIS.length();
    while (isContinuation(bytes[end])) {
      end--;
    }
    return new String(bytes, 0, end, UTF_8) + ELLIPSIS;
  }

  private static boolean isContinuation(byte octet) {
    return (octet & 0xC0) == 0x80;
  }
}
