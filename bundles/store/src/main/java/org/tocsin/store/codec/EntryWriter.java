package org.tocsin.store.codec;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;

/** Writes entries in the {@link EntryFormat}. */
public final class EntryWriter {

  /** Up to here, the last fraction's decimals are tried first: that wastes a byte at most. */
  private static final int MAX_USUAL_SCALE = 3;

  private byte[] bytes = new byte[32];
  private int size;
  private long time;
  private long timeStep;
  private long module;
  private long moduleStep;
  private long arrival;
  private int usualScale;

  public EntryWriter() {
    put(EntryFormat.VERSION);
  }

  public void add(Entry entry) {
    long timeError = entry.time() - time - timeStep;
    long moduleError = entry.module() - module - moduleStep;
    boolean moved = moduleError != 0 || entry.arrival() != arrival;
    int form =
        entry.value() instanceof Value.Numeric numeric ? scale(numeric.number()) : EntryFormat.TEXT;
    put(
        EntryFormat.code(entry.kind())
            | (timeError == 0 ? 0 : EntryFormat.TIME_CORRECTED)
            | (moved ? EntryFormat.ORIGIN_CORRECTED : 0)
            | form << EntryFormat.VALUE_SHIFT);
    if (timeError != 0) {
      putNumber(timeError);
    }
    if (moved) {
      putNumber(moduleError);
      putNumber(entry.arrival() - arrival);
    }
    putValue(entry.value(), form);
    timeStep = time == 0 ? 0 : entry.time() - time;
    moduleStep = module == 0 ? 0 : entry.module() - module;
    time = entry.time();
    module = entry.module();
    arrival = entry.arrival();
  }

  public byte[] toBytes() {
    return Arrays.copyOf(bytes, size);
  }

  /** Returns decimals that give back the very same bits, or {@code RAW}. */
  private int scale(double number) {
    if (number == Math.rint(number)) {
      return fewestDecimals(number);
    }
    if (usualScale > MAX_USUAL_SCALE || !isExact(number, usualScale)) {
      usualScale = fewestDecimals(number);
    }
    return usualScale;
  }

  private static int fewestDecimals(double number) {
    int scale = 0;
    while (scale < EntryFormat.RAW && !isExact(number, scale)) {
      scale++;
    }
    return scale;
  }

  private static boolean isExact(double number, int scale) {
    double power = EntryFormat.power(scale);
    return Math.abs(number * power) < EntryFormat.MAX_MANTISSA
        && Double.compare(EntryFormat.mantissa(number, scale) / power, number) == 0;
  }

  private void putValue(Value value, int form) {
    if (!(value instanceof Value.Numeric numeric)) {
      byte[] text = value.asText().getBytes(StandardCharsets.UTF_8);
      putNumber(text.length);
      for (byte b : text) {
        put(b);
      }
    } else if (form == EntryFormat.RAW) {
      long bits = Double.doubleToRawLongBits(numeric.number());
      for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
        put((int) (bits >>> shift));
      }
    } else {
      putNumber(EntryFormat.mantissa(numeric.number(), form));
    }
  }

  private void putNumber(long number) {
    long rest = (number << 1) ^ (number >> 63);
    while ((rest & ~0x7fL) != 0) {
      put((int) (rest | 0x80));
      rest >>>= 7;
    }
    put((int) rest);
  }

  private void put(int b) {
    if (size == bytes.length) {
      bytes = Arrays.copyOf(bytes, size + size / 2);
    }
    bytes[size++] = (byte) b;
  }
}
