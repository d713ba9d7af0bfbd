package org.tocsin.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Encodings;

/**
 * Decodes a stream as its first bytes tell, or else as stated, or else as UTF-8 or Windows-1252.
 * Unlike the JDK's readers, it hands over all text before an invalid byte, and then says where that
 * byte is.
 */
final class StrictText extends Reader {
  private static final int BUFFER_SIZE = 8192;
  private static final String OPTION = "name the code page, as in encoding=windows-1250";

  private final InputStream in;
  private final Consumer<Guess> guesses;
  private final boolean forgiving;
  private final boolean guessing;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private boolean ended;
  private boolean sawUnicode;
  private boolean sawStrayByte;
  private long line = 1;
  private long column = 1;
  private char previous;

  /**
   * Looks at the first bytes.
   *
   * @param forgiving whether no byte is refused, since programs write a log in mixed encodings
   */
  StrictText(InputStream in, @Nullable Charset stated, boolean forgiving, Consumer<Guess> guesses)
      throws IOException {
    this.in = in;
    this.forgiving = forgiving;
    this.guesses = guesses;
    bytes.put(in.readNBytes(4)).flip();
    String head = new String(bytes.array(), 0, bytes.limit(), ISO_8859_1);
    Optional<Charset> known =
        Encodings.wide(head)
            .or(() -> Optional.of(UTF_8).filter(marked -> head.startsWith("\u00ef\u00bb\u00bf")))
            .or(() -> Optional.ofNullable(stated));
    guessing = known.isEmpty();
    decoder = known.orElse(UTF_8).newDecoder();
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
      if (previous == 0 && chars.hasRemaining() && chars.charAt(0) == '\uFEFF') {
        chars.get();
      }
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
      sawUnicode = sawUnicode || chars.chars().anyMatch(next -> next > 0x7F);
      if (sawUnicode && sawStrayByte && !forgiving) {
        throw new SyntaxException(
            line, column, "UTF-8 follows text in a code page; save it all as UTF-8, or " + OPTION);
      }
    } else if (result.isError()) {
      takeStrayByte(result.length());
    } else {
      bytes.compact();
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
  }

  private void takeStrayByte(int length) throws SyntaxException {
    int at = bytes.position();
    String fault = "the byte 0x%02X is not valid %s".formatted(bytes.get(at), decoder.charset());
    if (!forgiving && (!guessing || sawUnicode || !looksWestern(at))) {
      throw new SyntaxException(line, column, fault + "; save the text as UTF-8, or " + OPTION);
    }
    boolean western = decoder.charset().equals(UTF_8);
    String text = western ? new String(bytes.array(), at, 1, Encodings.WESTERN) : "\uFFFD";
    chars.clear().put(text).flip();
    bytes.position(at + (western ? 1 : length));
    if (!sawStrayByte) {
      sawStrayByte = true;
      guesses.accept(
          new Guess(line, fault + ", and is read as '" + text + "'; if that is wrong, " + OPTION));
    }
  }

  private boolean looksWestern(int at) {
    int from = Math.max(0, at - 1);
    int to = Math.min(bytes.limit(), at + 40);
    return Encodings.looksWestern(new String(bytes.array(), from, to - from, ISO_8859_1));
  }

  private void advance(char next) {
    if (next == '\r' || (next == '\n' && previous != '\r')) {
      line++;
    }
    column = next == '\r' || next == '\n' ? 1 : column + 1;
    previous = next;
  }
}
