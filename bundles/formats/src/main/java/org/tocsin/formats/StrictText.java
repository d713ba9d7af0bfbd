package org.tocsin.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * Decodes UTF-8 or UTF-16, as the first bytes tell. Unlike the JDK's readers, it hands over all
 * text before an invalid byte, and then says where that byte is.
 */
final class StrictText extends Reader {
  private static final int BUFFER_SIZE = 8192;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean ended;
  private long line = 1;
  private long column = 1;
  private char previous;

  StrictText(InputStream in) throws IOException {
    this.in = in;
    bytes.put(in.readNBytes(3)).flip();
    decoder = detect(bytes.array()).newDecoder();
  }

  /** Without a byte-order mark, UTF-16 shows in the zero half of its first character. */
  private Charset detect(byte[] head) {
    int mark = ByteBuffer.wrap(head).getChar();
    if (mark == 0xEFBB && head[2] == (byte) 0xBF) {
      bytes.position(3);
    } else if (mark == 0xFEFF || mark == 0xFFFE) {
      return StandardCharsets.UTF_16;
    } else if (bytes.limit() > 1 && (head[0] == 0 || head[1] == 0)) {
      return head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return UTF_8;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    for (int i = offset; i < offset + count; i++) {
      advance(into[i]);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void decode() throws IOException {
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    if (chars.flip().hasRemaining()) {
      return;
    }
    if (result.isError()) {
      throw new SyntaxException(
          line,
          column,
          "the byte 0x%02X is not valid %s; save the text as UTF-8"
              .formatted(bytes.get(bytes.position()), decoder.charset()));
    }
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private void advance(char next) {
    if (next == '\r' || (next == '\n' && previous != '\r')) {
      line++;
    }
    column = next == '\r' || next == '\n' ? 1 : column + 1;
    previous = next;
  }
}
