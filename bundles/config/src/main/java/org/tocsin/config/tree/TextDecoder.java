package org.tocsin.config.tree;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.core.text.Encodings;
import org.tocsin.core.text.Names;

/**
 * Turns a file's bytes into text: UTF-8, 16 or 32, the code page that a first line such as {@code #
 * encoding: windows-1251} names, or Windows-1252 if it reads as a Western language.
 */
public final class TextDecoder {
  private static final int HEAD = 200;
  private static final Pattern DECLARATION =
      Pattern.compile("#[ *-]*(?:en)?coding[:=] *([\\w.-]+)");

  /** iCalendar folds lines by bytes, and some programs do so in the middle of a character. */
  private static final Pattern FOLD_IN_CHARACTER =
      Pattern.compile("([\\xC2-\\xF4][\\x80-\\xBF]{0,2})(\\r?\\n[ \\t])([\\x80-\\xBF]{1,3})");

  private TextDecoder() {}

  /** Decodes a file, or throws a {@link Mistake} with the line of the first wrong byte. */
  public static String decode(String source, byte[] bytes) {
    String head = head(bytes);
    Optional<Charset> stated = Encodings.wide(head).or(() -> declared(source, head));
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

  /** Tells whether a file that {@link #decode} takes is neither Unicode nor names its code page. */
  public static boolean isGuessed(byte[] bytes) {
    String head = head(bytes);
    return Encodings.wide(head).isEmpty()
        && !DECLARATION.matcher(head).lookingAt()
        && Attempt.of(bytes, StandardCharsets.UTF_8).broken();
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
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
    return Encodings.looksWestern(raw)
        ? Optional.of(Attempt.of(bytes, Encodings.WESTERN))
        : Optional.empty();
  }

  private static Optional<Charset> declared(String source, String head) {
    Matcher declaration = DECLARATION.matcher(head);
    if (!declaration.lookingAt()) {
      return Optional.empty();
    }
    String name = declaration.group(1);
    return Optional.of(
        Encodings.named(name)
            .orElseThrow(
                () ->
                    new Mistake(
                        new Place(source, 1), "no encoding is named " + Names.quote(name))));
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
