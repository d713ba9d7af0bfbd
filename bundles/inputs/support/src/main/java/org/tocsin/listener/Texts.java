package org.tocsin.listener;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Text from senders, who may put anything into it. */
public final class Texts {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Texts() {}

  /** Returns the text, if the bytes are valid UTF-8. */
  public static Optional<String> utf8(byte[] bytes) {
    try {
      return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException other) {
      return Optional.empty();
    }
  }

  /** Reads bytes of no stated encoding: as UTF-8 if they can be, else as ISO-8859-1. */
  public static String decode(byte[] bytes) {
    return utf8(bytes).orElseGet(() -> new String(bytes, ISO_8859_1));
  }

  /** Keeps at most so many characters, and never half of one. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
  }

  /** Makes a text fit for one line of a log. */
  public static String oneLine(String text, int length) {
    return CONTROL.matcher(cut(text, length)).replaceAll(" ");
  }
}
