package org.tocsin.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A remote-write request for a fixed run of series, whose samples are overwritten in place. */
final class WriteBody {
  /** A time of this century takes six bytes as a varint. */
  private static final int TIME_BYTES = 6;

  private static final int SAMPLE_BYTES = 1 + Double.BYTES + 1 + TIME_BYTES;
  private static final ThreadLocal<SnappyCompressor> SNAPPY =
      ThreadLocal.withInitial(SnappyCompressor::new);

  private final ByteBuffer message;
  private final int[] samples = new int[Workload.SAMPLES_PER_REQUEST];

  WriteBody(int firstSeries) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int i = 0; i < samples.length; i++) {
      ByteArrayOutputStream series = new ByteArrayOutputStream();
      field(series, 1, label("__name__", Workload.metric(firstSeries + i)));
      field(series, 1, label("host", Workload.host(firstSeries + i)));
      field(series, 2, new byte[SAMPLE_BYTES]);
      field(all, 1, series.toByteArray());
      samples[i] = all.size() - SAMPLE_BYTES;
    }
    message = ByteBuffer.wrap(all.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
  }

  void set(int index, double value, long millis) {
    message.position(samples[index]).put((byte) 0x09).putDouble(value).put((byte) 0x10);
    for (int i = 0; i < TIME_BYTES; i++) {
      message.put((byte) (millis >> 7 * i & 0x7f | (i < TIME_BYTES - 1 ? 0x80 : 0)));
    }
  }

  byte[] packed() {
    byte[] plain = message.array();
    byte[] packed = new byte[SNAPPY.get().maxCompressedLength(plain.length)];
    return Arrays.copyOf(
        packed, SNAPPY.get().compress(plain, 0, plain.length, packed, 0, packed.length));
  }

  private static byte[] label(String name, String value) {
    ByteArrayOutputStream label = new ByteArrayOutputStream();
    field(label, 1, name.getBytes(UTF_8));
    field(label, 2, value.getBytes(UTF_8));
    return label.toByteArray();
  }

  /** Writes a length-delimited field of under 128 bytes. */
  private static void field(ByteArrayOutputStream to, int number, byte[] content) {
    to.write(number << 3 | 2);
    to.write(content.length);
    to.writeBytes(content);
  }
}
