package org.tocsin.store.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing string of bits, lowest first. */
final class BitWriter {
  private long[] words = new long[4];
  private long size;

  long size() {
    return size;
  }

  /** Appends the lowest bits of a number, of which there may be 0 to 64. */
  void write(long number, int count) {
    int word = (int) (size >>> 6);
    int used = (int) (size & 63);
    if (word + 1 >= words.length) {
      words = Arrays.copyOf(words, 2 * words.length);
    }
    long bits = count == Long.SIZE ? number : number & ((1L << count) - 1);
    words[word] |= bits << used;
    if (used + count > Long.SIZE) {
      words[word + 1] = bits >>> -used;
    }
    size += count;
  }

  /** Appends a count as that many zeros and a one. */
  void writeUnary(int count) {
    write(0, count);
    write(1, 1);
  }

  void write(BitWriter other) {
    for (long done = 0; done < other.size; done += Long.SIZE) {
      write(other.words[(int) (done >>> 6)], (int) Math.min(Long.SIZE, other.size - done));
    }
  }

  byte[] toBytes() {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * Long.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words);
    return Arrays.copyOf(bytes.array(), (int) ((size + 7) >>> 3));
  }
}
