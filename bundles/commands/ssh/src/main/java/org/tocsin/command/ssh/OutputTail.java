package org.tocsin.command.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;

/** Keeps the end of a command's output, where an error usually is, in constant memory. */
final class OutputTail extends OutputStream {
  static final int MAX_BYTES = 2048;

  private final byte[] ring = new byte[MAX_BYTES];
  private long written;

  @Override
  public synchronized void write(int octet) {
    ring[(int) (written++ % MAX_BYTES)] = (byte) octet;
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i]);
    }
  }

  /** Returns the output without the control characters that could command a terminal. */
  synchronized String text() {
    byte[] kept = new byte[(int) Math.min(written, MAX_BYTES)];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = ring[(int) ((written - kept.length + i) % MAX_BYTES)];
    }
    String text = new String(kept, UTF_8).replaceAll("[\\p{Cc}&&[^\\n]]", " ").strip();
    return written > MAX_BYTES ? "..." + text : text;
  }
}
