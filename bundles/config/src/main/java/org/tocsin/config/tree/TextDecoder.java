package org.tocsin.config.tree;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tocsin.core.text.Names;

/**
 * Turns a file's bytes into text: UTF-8, 16 or 32, the code page that a first line such as {@code #
 * encoding: windows-1251} names, or Windows-1252 if it reads as a Western language.
 */
public final class TextDecoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int HEAD = 200;
  private static final Pattern DECLARATION =
      Pattern.compile("#[ *-]*(?:en)?coding[:=] *([\\w.-]+)");
  private static final Pattern UTF_8_PAIR =
      Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}");

  /** Other alphabets read as runs of accents, and Central European letters as signs in a word. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\x80-\\xFF]{4}|[A-Za-z][\\xA3\\xA5\\xAF\\xB3\\xB9\\xBC\\xBE\\xBF]{1,3}[a-z]");

  /** iCalendar folds lines by bytes, and some programs do so in the middle of a character. */
  private static final Pattern FOLD_IN_CHARACTER =
      Pattern.compile("([\\xC2-\\xF4][\\x80-\\xBF]{0,2})(\\r?\\n[ \\t])([\\x80-\\xBF]{1,3})");

  private TextDecoder() {}

  /** Decodes a file, or throws a {@link Mistake} with the line of the first wrong byte. */
  public static String decode(String source, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
    Optional<Charset> stated = wide(head).or(() -> declared(source, head));
    Attempt attempt = Attempt.of(bytes, stated.orElse(StandardCharsets.UTF_8));
    if (attempt.broken() && stated.isEmpty()) {
      attempt = guess(bytes, head.contains("BEGIN:VCALENDAR")).orElse(attempt);
    }
    String text = attempt.text();
    int wrongAt = text.indexOf('\0') >= 0 ? text.indexOf('\0') : text.length();
    if (attempt.broken() || wrongAt < text.length()) {
      int line = 1 + (int) text.chars().limit(wrongAt).filter(c -> c == '\n').count();
      throw new Mistake(
          new Place(source, line),
          "this is not "
              + stated.orElse(StandardCharsets.UTF_8)
              + " text; save the file as UTF-8"
              + (head.contains("BEGIN:VCALENDAR")
                  ? ""
                  : ", or name its code page in a first line such as # encoding: windows-1251"));
    }
    // DOS programs end a file with Ctrl-Z.
    int end = text.endsWith("\u001a") ? text.length() - 1 : text.length();
    return text.substring(0, end).replaceFirst("\\A\\x{FEFF}+", "");
  }

  private static Optional<Attempt> guess(byte[] bytes, boolean folded) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    if (folded) {
      byte[] mended =
          FOLD_IN_CHARACTER.matcher(raw).replaceAll("$1$3$2").getBytes(StandardCharsets.ISO_8859_1);
      Attempt attempt = Attempt.of(mended, StandardCharsets.UTF_8);
      if (!attempt.broken()) {
        return Optional.of(attempt);
      }
    }
    return UTF_8_PAIR.matcher(raw).find() || NOT_WESTERN.matcher(raw).find()
        ? Optional.empty()
        : Optional.of(Attempt.of(bytes, WESTERN)).filter(attempt -> !attempt.broken());
  }

  /** Goes by the byte-order mark, or else by the zeros of a first character that is ASCII. */
  private static Optional<Charset> wide(String head) {
    return Stream.of(
            Map.entry("UTF-32BE", "\\x00\\x00(\\xFE\\xFF|\\x00[^\\x00])"),
            Map.entry("UTF-32LE", "(\\xFF\\xFE|[^\\x00]\\x00)\\x00\\x00"),
            Map.entry("UTF-16BE", "\\xFE\\xFF|\\x00[^\\x00]"),
            Map.entry("UTF-16LE", "\\xFF\\xFE|[^\\x00]\\x00"))
        .filter(form -> Pattern.compile(form.getValue()).matcher(head).lookingAt())
        .map(form -> Charset.forName(form.getKey()))
        .findFirst();
  }

  private static Optional<Charset> declared(String source, String head) {
    Matcher declaration = DECLARATION.matcher(head);
    if (!declaration.lookingAt()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Charset.forName(declaration.group(1)));
    } catch (IllegalArgumentException e) {
      throw new Mistake(
          new Place(source, 1), "no encoding is named " + Names.quote(declaration.group(1)));
    }
  }

  /** The text as far as it could be decoded. */
  private record Attempt(String text, boolean broken) {
    static Attempt of(byte[] bytes, Charset charset) {
      CharBuffer out = CharBuffer.allocate(bytes.length);
      boolean whole = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isUnderflow();
      return new Attempt(out.flip().toString(), !whole);
    }
  }
}
