package org.tocsin.core.text;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What bytes show of their encoding. They are given as text, a character to each byte. */
public final class Encodings {
  /** The code page of Windows in Western Europe and the Americas. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  /** Other alphabets read as runs of accents, and Central European letters as signs in a word. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\x80-\\xFF]{4}|[A-Za-z][\\xA3\\xA5\\xAF\\xB3\\xB9\\xBC\\xBE\\xBF]{1,3}[a-z]"
              + "|[\\x81\\x8D\\x8F\\x90\\x9D]");

  private static final Pattern UTF_8_PAIR =
      Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}");

  private static final List<Map.Entry<String, Pattern>> WIDE =
      List.of(
          Map.entry("UTF-32BE", Pattern.compile("\\x00\\x00(\\xFE\\xFF|\\x00[^\\x00])")),
          Map.entry("UTF-32LE", Pattern.compile("(\\xFF\\xFE|[^\\x00]\\x00)\\x00\\x00")),
          Map.entry("UTF-16BE", Pattern.compile("\\xFE\\xFF|\\x00[^\\x00]")),
          Map.entry("UTF-16LE", Pattern.compile("\\xFF\\xFE|[^\\x00]\\x00")));

  private Encodings() {}

  /** Tells whether bytes hold no UTF-8, and read as a Western language in {@link #WESTERN}. */
  public static boolean looksWestern(CharSequence raw) {
    return !UTF_8_PAIR.matcher(raw).find() && !NOT_WESTERN.matcher(raw).find();
  }

  /** Finds UTF-16 or 32 by the byte-order mark, or by the zeros of a first character in ASCII. */
  public static Optional<Charset> wide(String head) {
    return WIDE.stream()
        .filter(form -> form.getValue().matcher(head).lookingAt())
        .map(form -> Charset.forName(form.getKey()))
        .findFirst();
  }

  /** Finds an encoding by any of its names. */
  public static Optional<Charset> named(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
