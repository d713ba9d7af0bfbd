package org.tocsin.cli.remote;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Drops ANSI colour sequences, wherever writes split them. Closing leaves the target open. */
final class Uncoloured extends OutputStream {
  private static final int ESCAPE = 0x1b;

  private final OutputStream target;
  private final ByteArrayOutputStream plain = new ByteArrayOutputStream();
  private final ByteArrayOutputStream undecided = new ByteArrayOutputStream();

  Uncoloured(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int next) throws IOException {
    int held = undecided.size();
    if (held == 0) {
      (next == ESCAPE ? undecided : plain).write(next);
    } else if (held == 1 ? next == '[' : isParameter(next)) {
      undecided.write(next);
    } else if (held > 1 && next == 'm') {
      undecided.reset();
    } else {
      keepUndecided();
      write(next);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i]);
    }
    flush();
  }

  @Override
  public void flush() throws IOException {
    plain.writeTo(target);
    plain.reset();
    target.flush();
  }

  @Override
  public void close() throws IOException {
    keepUndecided();
    flush();
  }

  private void keepUndecided() throws IOException {
    undecided.writeTo(plain);
    undecided.reset();
  }

  private static boolean isParameter(int next) {
    return next == ';' || (next >= '0' && next <= '9');
  }
}
