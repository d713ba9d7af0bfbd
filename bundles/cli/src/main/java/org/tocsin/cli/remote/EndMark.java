package org.tocsin.cli.remote;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Supplier;

/**
 * Passes on the server's standard output, and confirms the NUL that ends it by closing the input.
 * The server keeps the connection until then, so a slow reader loses nothing.
 */
final class EndMark extends OutputStream {
  private final OutputStream out;
  private final Supplier<OutputStream> input;

  EndMark(OutputStream out, Supplier<OutputStream> input) {
    this.out = out;
    this.input = input;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    boolean last = length > 0 && bytes[offset + length - 1] == 0;
    out.write(bytes, offset, last ? length - 1 : length);
    if (last) {
      input.get().close();
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
