package org.tocsin.store.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;

/** Writes one module's entries in the {@link ChunkFormat}. Their arrival is not kept. */
final class ChunkWriter extends ChunkFormat {

  private static final int NO_SCALE = -1;

  /** After so many mantissas in a row that end in 0, fewer decimals will probably do. */
  private static final int MAX_ROUND_RUN = 4;

  private final BitWriter bits = new BitWriter();
  private int roundRun;

  ChunkWriter(long firstGuess) {
    super(firstGuess);
  }

  BitWriter bits() {
    return bits;
  }

  void add(Entry entry) {
    writeTiming(entry);
    if (entry.value() instanceof Value.Numeric numeric) {
      writeNumber(numeric);
    } else if (entry.value().equals(value)) {
      bits.writeUnary(REPEATED);
    } else {
      writeText(entry.value().asText());
    }
    value = entry.value();
  }

  private void writeTiming(Entry entry) {
    long error = entry.time() - predictedTime();
    if (entry.kind() != kind) {
      kind = entry.kind();
      bits.writeUnary(OTHER_KIND);
      bits.write(EntryFormat.code(kind), KIND_BITS);
      timeErrors.write(bits, error);
    } else if (error != 0) {
      bits.writeUnary(CORRECTED);
      timeErrors.write(bits, error);
    } else {
      bits.writeUnary(PREDICTED);
    }
    reached(entry.time());
  }

  private void writeNumber(Value.Numeric numeric) {
    double number = numeric.number();
    boolean keepsScale = (scale == 0 || roundRun < MAX_ROUND_RUN) && fits(number, scale);
    int decimals = keepsScale ? scale : fewestDecimals(number);
    if (decimals != NO_SCALE) {
      writeDecimal(number, decimals);
    } else if (numeric.equals(value) && !Double.isNaN(number)) {
      bits.writeUnary(REPEATED);
    } else {
      bits.writeUnary(RAW);
      bits.write(Double.doubleToRawLongBits(number), Long.SIZE);
    }
  }

  private void writeDecimal(double number, int decimals) {
    long next = EntryFormat.mantissa(number, decimals);
    long nudge = nudge(number, decimals);
    if (decimals != scale) {
      bits.writeUnary(RESCALED);
      bits.write(decimals, SCALE_BITS);
      nudges.write(bits, nudge);
      scale = decimals;
      mantissa = 0;
    } else if (nudge != 0) {
      bits.writeUnary(NUDGED);
      nudges.write(bits, nudge);
    } else {
      bits.writeUnary(DECIMAL);
    }
    changes.write(bits, next - mantissa);
    mantissa = next;
    roundRun = next % 10 == 0 ? roundRun + 1 : 0;
  }

  private void writeText(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    bits.writeUnary(TEXT);
    lengths.write(bits, bytes.length);
    for (byte b : bytes) {
      bits.write(b, Byte.SIZE);
    }
  }

  private static int fewestDecimals(double number) {
    for (int decimals = 0; decimals < EntryFormat.RAW; decimals++) {
      if (fits(number, decimals)) {
        return decimals;
      }
    }
    return NO_SCALE;
  }

  private static boolean fits(double number, int decimals) {
    long nudge = nudge(number, decimals);
    return Math.abs(number * EntryFormat.power(decimals)) < EntryFormat.MAX_MANTISSA
        && nudge >= -MAX_NUDGE
        && nudge <= MAX_NUDGE;
  }

  private static long nudge(double number, int decimals) {
    return Double.doubleToRawLongBits(number)
        - bitsOf(EntryFormat.mantissa(number, decimals), decimals);
  }
}
