package org.tocsin.hardware.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.tocsin.hardware.at.Deadline;
import org.tocsin.hardware.at.Line;
import org.tocsin.hardware.at.Ticker;

/** A serial port, held under an exclusive lock. */
public final class SerialLine implements Line {
  /** A native read cannot be interrupted, so it waits no longer than this. */
  private static final int READ_SLICE_MILLIS = 100;

  private final Path device;
  private final SerialPort port;
  private final byte[] buffer = new byte[1024];

  private SerialLine(Path device, SerialPort port) {
    this.device = device;
    this.port = port;
  }

  /**
   * Opens a port.
   *
   * @throws IOException with a message that tells an operator what to do
   */
  public static Line open(PortSettings settings) throws IOException {
    Path device = settings.device();
    Optional<String> obstacle = PortAccess.obstacle(device);
    if (obstacle.isPresent()) {
      throw new IOException(obstacle.get());
    }
    try {
      SerialPort port = SerialPort.getCommPort(device.toRealPath().toString());
      port.setComPortParameters(settings.speed(), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
      port.setFlowControl(flags(settings.flowControl()));
      port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_SLICE_MILLIS, 0);
      if (!port.openPort()) {
        throw new IOException(PortAccess.explain(device, port.getLastErrorCode()));
      }
      return new SerialLine(device, port);
    } catch (SerialPortInvalidPortException | LinkageError e) {
      throw new IOException("cannot open " + device + ": " + e, e);
    }
  }

  @Override
  public byte[] read(Duration wait) throws IOException, InterruptedException {
    if (wait.isZero()) {
      return checked(port.bytesAvailable()) == 0 ? new byte[0] : readSlice();
    }
    Deadline deadline = Ticker.SYSTEM.after(wait);
    while (true) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Deadline tooSoon = Ticker.SYSTEM.after(Duration.ofMillis(READ_SLICE_MILLIS / 2));
      byte[] bytes = readSlice();
      if (bytes.length > 0 || deadline.passed()) {
        return bytes;
      }
      // A port that has hung up may return nothing at once, and must not make this loop spin.
      checked(port.bytesAvailable());
      Ticker.SYSTEM.pause(tooSoon.remaining());
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (checked(port.writeBytes(bytes, bytes.length)) < bytes.length) {
      throw new IOException(device + " takes no data: check the flow control");
    }
  }

  @Override
  public void close() {
    port.closePort();
  }

  private byte[] readSlice() throws IOException {
    return Arrays.copyOf(buffer, checked(port.readBytes(buffer, buffer.length)));
  }

  private int checked(int count) throws IOException {
    if (count < 0) {
      throw new IOException(device + " was disconnected");
    }
    return count;
  }

  private static int flags(FlowControl flow) {
    return switch (flow) {
      case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
      case HARDWARE -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
      case SOFTWARE ->
          SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
    };
  }
}
