package org.tocsin.store.codec;

/**
 * An exponential Golomb code for signed numbers, whose order follows the width of those before. A
 * number no wider than expected takes one bit more than that width, and each further bit takes two.
 */
final class AdaptiveCode {
  private static final int FRACTION_BITS = 3;

  private int level;

  AdaptiveCode(int firstWidth) {
    level = firstWidth << FRACTION_BITS;
  }

  void write(BitWriter bits, long number) {
    long zigzag = (number << 1) ^ (number >> 63);
    int width = width(zigzag);
    int order = level >> FRACTION_BITS;
    bits.writeUnary(Math.max(width - order, 0));
    bits.write(zigzag, width > order ? width - 1 : order);
    learn(width);
  }

  long read(BitReader bits) {
    int order = level >> FRACTION_BITS;
    int width = order + bits.readUnary();
    long zigzag = width > order ? 1L << (width - 1) | bits.read(width - 1) : bits.read(order);
    learn(width(zigzag));
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }

  private void learn(int width) {
    level += ((width << FRACTION_BITS) - level) >> 2;
  }

  private static int width(long zigzag) {
    return Long.SIZE - Long.numberOfLeadingZeros(zigzag);
  }
}
