package org.tocsin.input.prometheus;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes the messages of remote write. */
final class Protobuf {
  private Protobuf() {}

  static byte[] series(byte[]... parts) {
    return field(1, parts);
  }

  static byte[] label(String name, String value) {
    return field(1, field(1, name.getBytes(UTF_8)), field(2, value.getBytes(UTF_8)));
  }

  static byte[] sample(double value, long millis) {
    return sampleOfBits(Double.doubleToRawLongBits(value), millis);
  }

  static byte[] sampleOfBits(long bits, long millis) {
    byte[] value = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(bits).array();
    return field(2, varint(9), value, varint(16), varint(millis));
  }

  static byte[] field(int number, byte[]... parts) {
    byte[] content = join(parts);
    return join(varint(number << 3 | 2), varint(content.length), content);
  }

  static byte[] varint(long value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
    return out.toByteArray();
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  static byte[] snappy(byte[]... parts) {
    byte[] plain = join(parts);
    SnappyCompressor snappy = new SnappyCompressor();
    byte[] packed = new byte[snappy.maxCompressedLength(plain.length)];
    return Arrays.copyOf(packed, snappy.compress(plain, 0, plain.length, packed, 0, packed.length));
  }
}
