package org.tocsin.store.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;

/** Reads one module's entries in the {@link ChunkFormat}. */
final class ChunkReader extends ChunkFormat {
  private final BitReader bits;
  private final int module;

  ChunkReader(BitReader bits, int module, long firstGuess) {
    super(firstGuess);
    this.bits = bits;
    this.module = module;
  }

  Entry next() {
    long time =
        switch (bits.readUnary()) {
          case PREDICTED -> predictedTime();
          case CORRECTED -> predictedTime() + timeErrors.read(bits);
          case OTHER_KIND -> {
            kind = EntryFormat.kind((int) bits.read(KIND_BITS));
            yield predictedTime() + timeErrors.read(bits);
          }
          default -> throw damaged();
        };
    reached(time);
    value =
        switch (bits.readUnary()) {
          case DECIMAL -> decimal(0);
          case NUDGED -> decimal(nudges.read(bits));
          case RESCALED -> rescaled();
          case REPEATED -> value;
          case RAW -> Value.of(Double.longBitsToDouble(bits.read(Long.SIZE)));
          case TEXT -> text();
          default -> throw damaged();
        };
    return new Entry(module, kind, 0, time, value);
  }

  private Value rescaled() {
    scale = (int) bits.read(SCALE_BITS);
    if (scale >= EntryFormat.RAW) {
      throw damaged();
    }
    mantissa = 0;
    return decimal(nudges.read(bits));
  }

  private Value decimal(long nudge) {
    mantissa += changes.read(bits);
    return Value.of(Double.longBitsToDouble(bitsOf(mantissa, scale) + nudge));
  }

  private Value text() {
    int length = (int) lengths.read(bits);
    bits.require((long) length * Byte.SIZE);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) bits.read(Byte.SIZE);
    }
    return Value.of(new String(bytes, UTF_8));
  }

  private static IllegalArgumentException damaged() {
    return new IllegalArgumentException("stored samples are damaged");
  }
}
