package org.tocsin.store.codec;

import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;

/**
 * What the writer and the reader of a chunk, one module's part of a fold, both know of its past.
 *
 * <p>Each entry is a timing and a form, in unary, each with what the table says follows. The time
 * is predicted to move on by its last step. A number is an integer, the mantissa, divided by a
 * power of ten. Since sums such as 94.79799999999999 miss that by a little, up to {@link
 * #MAX_NUDGE} may be added to the bits of the quotient. Other numbers follow in an {@link
 * AdaptiveCode} each.
 *
 * <pre>
 * PREDICTED   nothing
 * CORRECTED   the error of the prediction
 * OTHER_KIND  the kind, and the error
 *
 * DECIMAL     the change of the mantissa
 * NUDGED      the nudge, and the change
 * RESCALED    the number of decimals, the nudge, and the whole mantissa
 * REPEATED    nothing: it is the last value again
 * RAW         the 64 bits of IEEE 754
 * TEXT        a length, and UTF-8
 * </pre>
 */
abstract sealed class ChunkFormat permits ChunkReader, ChunkWriter {
  // Timings.
  static final int PREDICTED = 0;
  static final int CORRECTED = 1;
  static final int OTHER_KIND = 2;

  // Forms.
  static final int DECIMAL = 0;
  static final int NUDGED = 1;
  static final int RESCALED = 2;
  static final int REPEATED = 3;
  static final int RAW = 4;
  static final int TEXT = 5;

  static final int KIND_BITS = 2;
  static final int SCALE_BITS = 4;
  static final int MAX_NUDGE = 7;

  final AdaptiveCode timeErrors = new AdaptiveCode(12);
  final AdaptiveCode changes = new AdaptiveCode(12);
  final AdaptiveCode nudges = new AdaptiveCode(1);
  final AdaptiveCode lengths = new AdaptiveCode(5);

  Entry.Kind kind = Entry.Kind.VALUE;
  Value value = Value.of("");
  int scale;
  long mantissa;

  private long time;
  private long step;
  private boolean begun;

  ChunkFormat(long firstGuess) {
    time = firstGuess;
  }

  final long predictedTime() {
    return time + step;
  }

  final void reached(long next) {
    step = begun ? next - time : 0;
    time = next;
    begun = true;
  }

  static long bitsOf(long mantissa, int scale) {
    return Double.doubleToRawLongBits(mantissa / EntryFormat.power(scale));
  }
}
