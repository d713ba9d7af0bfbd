package org.tocsin.command.mail.chart;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes 8-bit RGB as a PNG. ImageIO would load AWT's native libraries to do so. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte BIT_DEPTH = 8;
  private static final byte TRUE_COLOUR = 2;
  private static final int NO_FILTER = 0;

  private Png() {}

  static byte[] encode(int width, int height, byte[] rgb) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(file)) {
      try (OutputStream deflated = new DeflaterOutputStream(rows)) {
        for (int y = 0; y < height; y++) {
          deflated.write(NO_FILTER);
          deflated.write(rgb, y * width * 3, width * 3);
        }
      }
      out.writeLong(SIGNATURE);
      chunk(
          out,
          "IHDR",
          ByteBuffer.allocate(13)
              .putInt(width)
              .putInt(height)
              .put(BIT_DEPTH)
              .put(TRUE_COLOUR)
              .array());
      chunk(out, "IDAT", rows.toByteArray());
      chunk(out, "IEND", new byte[0]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(type.getBytes(US_ASCII));
    checksum.update(data);
    out.writeInt(data.length);
    out.writeBytes(type);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
