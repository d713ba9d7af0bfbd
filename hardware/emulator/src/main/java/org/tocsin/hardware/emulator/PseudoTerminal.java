package org.tocsin.hardware.emulator;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * An emulated modem, plugged in: a Linux pseudo-terminal with a symbolic link to it, as udev would
 * make for a real device. Closing it is pulling the plug.
 */
public final class PseudoTerminal implements AutoCloseable {
  private static final int TICK_MILLIS = 100;

  private final Libc libc;
  private final ModemEmulator modem;
  private final Path link;
  private final Path device;
  private final int master;

  /** Held open, or the master would see a hang-up whenever no client has the port. */
  private final int slave;

  private final AtomicBoolean open = new AtomicBoolean(true);
  private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();

  private PseudoTerminal(ModemEmulator modem, Path link) throws IOException {
    this.modem = modem;
    this.link = link;
    libc = Native.load(Platform.C_LIBRARY_NAME, Libc.class);
    int flags = Libc.READ_WRITE | Libc.NO_CONTROLLING_TERMINAL | Libc.CLOSE_ON_EXEC;
    master = libc.posix_openpt(flags | Libc.NON_BLOCKING);
    byte[] name = new byte[128];
    boolean named =
        master >= 0
            && libc.grantpt(master) == 0
            && libc.unlockpt(master) == 0
            && libc.ptsname_r(master, name, new NativeLong(name.length)) == 0;
    device = Path.of(Native.toString(name));
    slave = named ? libc.open(device.toString(), flags) : -1;
    if (slave < 0) {
      int error = Native.getLastError();
      libc.close(master);
      throw new IOException("cannot open a pseudo-terminal: error " + error);
    }
    byte[] termios = new byte[Libc.TERMIOS_SIZE];
    libc.tcgetattr(slave, termios);
    libc.cfmakeraw(termios);
    libc.tcsetattr(slave, 0, termios);
  }

  /**
   * Plugs a modem in.
   *
   * @param link the path to give to clients; a symbolic link there is replaced, a file is not
   */
  public static PseudoTerminal open(ModemEmulator modem, Path link) throws IOException {
    if (!Platform.isLinux()) {
      throw new IOException("the emulator's pseudo-terminal needs Linux");
    }
    PseudoTerminal terminal = new PseudoTerminal(modem, link);
    modem.connect(terminal::write);
    Thread pump = new Thread(terminal::pump, "modem-emulator");
    pump.setDaemon(true);
    pump.start();
    try {
      if (Files.isSymbolicLink(link)) {
        Files.delete(link);
      }
      Files.createSymbolicLink(link, terminal.device);
    } catch (IOException e) {
      terminal.close();
      throw new IOException("cannot create the link " + link + ": " + e, e);
    }
    return terminal;
  }

  /** Returns the path that clients open. */
  public Path link() {
    return link;
  }

  /** Returns the pseudo-terminal that the link points to. */
  public Path device() {
    return device;
  }

  /** Removes the device and its link, and cuts the modem's power. */
  @Override
  public void close() throws IOException {
    if (!open.getAndSet(false)) {
      return;
    }
    stopped.join();
    modem.connect(bytes -> {});
    modem.powerCycle();
    try {
      if (Files.isSymbolicLink(link) && Files.readSymbolicLink(link).equals(device)) {
        Files.delete(link);
      }
    } finally {
      libc.close(slave);
      libc.close(master);
    }
  }

  /** What overflows the terminal's buffer is lost, as on a wire that nobody listens to. */
  private void write(byte[] bytes) {
    libc.write(master, bytes, new NativeLong(bytes.length));
  }

  private void pump() {
    ByteBuffer watched = ByteBuffer.allocate(8).order(ByteOrder.nativeOrder());
    byte[] descriptor = watched.putInt(master).putShort(Libc.READABLE).array();
    byte[] buffer = new byte[1024];
    try {
      while (open.get()) {
        libc.poll(descriptor, new NativeLong(1), TICK_MILLIS);
        int count = libc.read(master, buffer, new NativeLong(buffer.length)).intValue();
        modem.write(Arrays.copyOf(buffer, Math.max(count, 0)));
      }
    } finally {
      stopped.complete(true);
    }
  }
}
