package org.tocsin.store.codec;

import org.tocsin.core.state.Entry;

/**
 * The bytes of a run of journal entries, of any modules, as the journal holds them.
 *
 * <p>A format byte comes first. Each entry is then a header byte, what the header says follows, and
 * the value. Numbers are zigzag varints. The time and the module are each predicted to move on by
 * their last step, so a steady series spends nothing on either.
 *
 * <pre>
 * header bits 0-1  the kind
 *             2    a correction to the predicted time follows
 *             3    corrections to the predicted module and to the last arrival follow
 *             4-7  0 to 13: the value is an integer divided by ten to this power, exactly
 *                  14: eight bytes of IEEE 754;  15: a length and UTF-8
 * </pre>
 */
final class EntryFormat {
  static final int VERSION = 1;
  static final int KIND_MASK = 3;
  static final int TIME_CORRECTED = 4;
  static final int ORIGIN_CORRECTED = 8;
  static final int VALUE_SHIFT = 4;
  static final int RAW = 14;
  static final int TEXT = 15;
  static final double MAX_MANTISSA = 1e15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13
  };

  private EntryFormat() {}

  static double power(int scale) {
    return POWERS[scale];
  }

  /** Rounds by {@link Math#rint}, which is one instruction where {@link Math#round} is not. */
  static long mantissa(double number, int scale) {
    return (long) Math.rint(number * power(scale));
  }

  static int code(Entry.Kind kind) {
    return switch (kind) {
      case BASE -> 0;
      case VALUE -> 1;
      case UNDATED -> 2;
      case LATE -> 3;
    };
  }

  static Entry.Kind kind(int code) {
    return switch (code) {
      case 0 -> Entry.Kind.BASE;
      case 1 -> Entry.Kind.VALUE;
      case 2 -> Entry.Kind.UNDATED;
      default -> Entry.Kind.LATE;
    };
  }
}
