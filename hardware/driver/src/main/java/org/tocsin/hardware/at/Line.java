package org.tocsin.hardware.at;

import java.io.IOException;
import java.time.Duration;

/** A connection to a modem. One thread uses it at a time. */
public interface Line extends AutoCloseable {

  /**
   * Returns the bytes that have arrived, waiting up to the given time for the first. With no time
   * to wait, it does not check for an interrupt.
   *
   * @return no bytes if none came
   * @throws IOException if the device has gone
   */
  byte[] read(Duration wait) throws IOException, InterruptedException;

  /** Hands bytes to the device, without waiting for it to take them. */
  void write(byte[] bytes) throws IOException;

  @Override
  void close();
}
