package org.tocsin.config.tree;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text: UTF-8, or UTF-16 if a byte-order mark says so. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Decodes a file, or throws a {@link Mistake} with the line of the first wrong byte. */
  public static String decode(String source, byte[] bytes) {
    boolean utf16 = bytes.length >= 2 && (bytes[0] & 0xfe) == 0xfe && bytes[0] + bytes[1] == -3;
    Charset charset = utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = out.flip().toString();
    int wrongAt = text.indexOf('\0') >= 0 ? text.indexOf('\0') : text.length();
    if (broken || wrongAt < text.length()) {
      int line = 1 + (int) text.chars().limit(wrongAt).filter(c -> c == '\n').count();
      throw new Mistake(
          new Place(source, line), "this is not " + charset + " text; save the file as UTF-8");
    }
    return text.replaceFirst("\\A\\x{FEFF}+", "");
  }
}
