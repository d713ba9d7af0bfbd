package org.tocsin.store.codec;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.tocsin.api.Value;
import org.tocsin.core.state.Entry;

/** Reads entries in the {@link EntryFormat}. */
public final class EntryReader {
  private final ByteBuffer bytes;
  private long time;
  private long timeStep;
  private long module;
  private long moduleStep;
  private long arrival;

  private EntryReader(byte[] data) {
    bytes = ByteBuffer.wrap(data);
  }

  /**
   * Passes on each entry in order.
   *
   * @throws IllegalArgumentException if the bytes are not in this format
   */
  public static void decode(byte[] data, Consumer<Entry> each) {
    EntryReader reader = new EntryReader(data);
    try {
      if (reader.bytes.get() != EntryFormat.VERSION) {
        throw new IllegalArgumentException("samples are stored in an unknown format");
      }
      while (reader.bytes.hasRemaining()) {
        each.accept(reader.next());
      }
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("stored samples are cut short", e);
    }
  }

  private Entry next() {
    int header = Byte.toUnsignedInt(bytes.get());
    long nextTime = time + timeStep + ((header & EntryFormat.TIME_CORRECTED) == 0 ? 0 : number());
    long nextModule = module + moduleStep;
    if ((header & EntryFormat.ORIGIN_CORRECTED) != 0) {
      nextModule += number();
      arrival += number();
    }
    timeStep = time == 0 ? 0 : nextTime - time;
    moduleStep = module == 0 ? 0 : nextModule - module;
    time = nextTime;
    module = nextModule;
    return new Entry(
        (int) module,
        EntryFormat.kind(header & EntryFormat.KIND_MASK),
        arrival,
        time,
        value(header >>> EntryFormat.VALUE_SHIFT));
  }

  private Value value(int form) {
    if (form == EntryFormat.TEXT) {
      long length = number();
      if (length < 0 || length > bytes.remaining()) {
        throw new BufferUnderflowException();
      }
      byte[] text = new byte[(int) length];
      bytes.get(text);
      return Value.of(new String(text, StandardCharsets.UTF_8));
    }
    return Value.of(
        form == EntryFormat.RAW ? bytes.getDouble() : number() / EntryFormat.power(form));
  }

  private long number() {
    long zigzag = 0;
    int shift = 0;
    byte b;
    do {
      b = bytes.get();
      zigzag |= (b & 0x7fL) << shift;
      shift += 7;
    } while (b < 0);
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}
