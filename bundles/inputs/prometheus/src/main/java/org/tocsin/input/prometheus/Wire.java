package org.tocsin.input.prometheus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads the fields of one protobuf message where they lie, without a copy. */
final class Wire {
  static final int VARINT = 0;
  static final int FIXED_64 = 1;
  static final int DELIMITED = 2;

  private static final int FIXED_32 = 5;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final byte[] bytes;
  private final int end;
  private int position;

  Wire(byte[] bytes, int from, int end) {
    this.bytes = bytes;
    this.end = end;
    position = from;
  }

  static long longAt(byte[] bytes, int offset) {
    return (long) LONGS.get(bytes, offset);
  }

  boolean hasMore() {
    return position < end;
  }

  int position() {
    return position;
  }

  /** Returns a second reader of what is left. */
  Wire copy() {
    return new Wire(bytes, position, end);
  }

  /** Reads a field's number, shifted left by three, with its type in the low bits. */
  int tag() throws Refusal {
    long tag = varint();
    if (tag < 8 || tag > Integer.MAX_VALUE) {
      throw malformed("a field has an impossible number");
    }
    return (int) tag;
  }

  long varint() throws Refusal {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = bytes[advance(1)];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw malformed("a number is too long");
  }

  long fixed64() throws Refusal {
    return longAt(bytes, advance(Long.BYTES));
  }

  Wire message() throws Refusal {
    int from = advance(varint());
    return new Wire(bytes, from, position);
  }

  String string() throws Refusal {
    int from = advance(varint());
    return new String(bytes, from, position - from, UTF_8);
  }

  /** Passes over the value of the field whose tag was just read. */
  void skip(int tag) throws Refusal {
    switch (tag & 7) {
      case VARINT -> varint();
      case FIXED_64 -> advance(Long.BYTES);
      case DELIMITED -> advance(varint());
      case FIXED_32 -> advance(Integer.BYTES);
      default -> throw malformed("a field has an unknown type");
    }
  }

  private int advance(long length) throws Refusal {
    if (length < 0 || length > end - position) {
      throw malformed("a field is cut off");
    }
    int from = position;
    position += (int) length;
    return from;
  }

  private Refusal malformed(String fault) {
    return Refusal.malformed("the body is not a WriteRequest: " + fault + " at byte " + position);
  }
}
