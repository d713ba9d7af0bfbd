package org.tocsin.peers;

import java.io.ByteArrayOutputStream;
import java.util.Random;

/** Damages good input, for the property tests of parsers. */
public final class Mangler {
  private Mangler() {}

  /** Overwrites, drops or repeats a few stretches of bytes. A seed always does the same damage. */
  public static byte[] mangle(byte[] good, long seed) {
    Random random = new Random(seed);
    byte[] bytes = good;
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
      int from = random.nextInt(bytes.length);
      int length = Math.min(bytes.length - from, 1 + random.nextInt(8));
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      edited.write(bytes, 0, from);
      int resume = from + 1;
      switch (random.nextInt(6)) {
        case 0 -> edited.write(random.nextInt(256));
        case 1 -> edited.write('0' + random.nextInt(10));
        case 2 -> edited.write(good[random.nextInt(good.length)]);
        case 3 -> resume = from + length;
        case 4 -> resume = random.nextBoolean() ? bytes.length : resume;
        default -> {
          edited.write(bytes, from, length);
          resume = from;
        }
      }
      edited.write(bytes, resume, bytes.length - resume);
      bytes = edited.toByteArray();
    }
    return bytes;
  }
}
