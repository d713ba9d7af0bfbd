package org.tocsin.input.syslog;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a TCP stream into messages, by either framing of RFC 6587. A frame is counted if it starts
 * with a number, a blank and {@code <}; any other ends at a line feed or a NUL.
 */
final class Frames {
  static final int MAX_MESSAGE = 65_536;
  static final int MAX_COUNT = 16 << 20;

  private static final int MAX_DIGITS = 18;
  private static final int BUFFER = 4096;

  private final InputStream in;
  private final Runnable whenTruncated;
  private final byte[] buffer = new byte[BUFFER];
  private int position;
  private int limit;

  Frames(InputStream in, Runnable whenTruncated) {
    this.in = in;
    this.whenTruncated = whenTruncated;
  }

  /**
   * Returns the next message, or null at the end of the stream.
   *
   * @throws ProtocolException if a count is past belief, so that the next frame cannot be found
   */
  byte @Nullable [] next() throws IOException {
    if (peek() < 0) {
      return null;
    }
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    long count = 0;
    while (peek() >= '0' && peek() <= '9' && start.size() < MAX_DIGITS) {
      count = count * 10 + (peek() - '0');
      start.write(buffer[position++]);
    }
    if (count > 0 && peek() == ' ') {
      start.write(buffer[position++]);
      if (peek() == '<') {
        return counted(count);
      }
    }
    return delimited(start);
  }

  private byte[] counted(long count) throws IOException {
    if (count > MAX_COUNT) {
      throw new ProtocolException("announced a message of " + count + " bytes");
    }
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    int left = (int) count;
    while (left > 0 && peek() >= 0) {
      int length = Math.min(left, limit - position);
      consume(length, message);
      left -= length;
    }
    return finish(message, left > 0);
  }

  private byte[] delimited(ByteArrayOutputStream message) throws IOException {
    while (peek() >= 0) {
      int end = position;
      while (end < limit && buffer[end] != '\n' && buffer[end] != 0) {
        end++;
      }
      consume(end - position, message);
      if (position < limit) {
        position++;
        break;
      }
    }
    return finish(message, false);
  }

  /** Keeps one byte past the limit, which shows that there was more. */
  private void consume(int length, ByteArrayOutputStream message) {
    message.write(buffer, position, Math.min(length, MAX_MESSAGE + 1 - message.size()));
    position += length;
  }

  private byte[] finish(ByteArrayOutputStream message, boolean cutShort) {
    byte[] bytes = message.toByteArray();
    if (cutShort || bytes.length > MAX_MESSAGE) {
      whenTruncated.run();
    }
    if (bytes.length <= MAX_MESSAGE) {
      return bytes;
    }
    // Half a character would make the whole message invalid UTF-8.
    int end = MAX_MESSAGE;
    while (end > MAX_MESSAGE - 3 && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return Arrays.copyOf(bytes, end);
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return position < limit ? buffer[position] & 0xFF : -1;
  }
}
