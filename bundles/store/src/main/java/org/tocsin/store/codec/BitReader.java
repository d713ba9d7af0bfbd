package org.tocsin.store.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads what a {@link BitWriter} wrote. Past the end, it throws IllegalArgumentException. */
final class BitReader {
  private final long[] words;
  private final long size;
  private long position;

  BitReader(byte[] data) {
    size = (long) data.length * Byte.SIZE;
    words = new long[data.length / Long.BYTES + 2];
    ByteBuffer.wrap(Arrays.copyOf(data, words.length * Long.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words);
  }

  long position() {
    return position;
  }

  long read(int count) {
    long bits = peek();
    skip(count);
    return count == Long.SIZE ? bits : bits & ((1L << count) - 1);
  }

  int readUnary() {
    int count = Long.numberOfTrailingZeros(peek());
    skip(count + 1L);
    return count;
  }

  void skip(long count) {
    require(count);
    position += count;
  }

  /** Fails unless that many bits are left. */
  void require(long count) {
    if (count < 0 || count > size - position) {
      throw new IllegalArgumentException("stored samples are cut short");
    }
  }

  private long peek() {
    int word = (int) (position >>> 6);
    int used = (int) (position & 63);
    return used == 0 ? words[word] : words[word] >>> used | words[word + 1] << -used;
  }
}
