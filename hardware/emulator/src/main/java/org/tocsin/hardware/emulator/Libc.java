package org.tocsin.hardware.emulator;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;

/** The calls that a pseudo-terminal takes, with the constants of Linux. */
interface Libc extends Library {
  int READ_WRITE = 2;
  int NO_CONTROLLING_TERMINAL = 0x100;
  int NON_BLOCKING = 0x800;
  int CLOSE_ON_EXEC = 0x80000;
  short READABLE = 1;

  /** More than {@code struct termios} takes. */
  int TERMIOS_SIZE = 256;

  int posix_openpt(int flags);

  int grantpt(int descriptor);

  int unlockpt(int descriptor);

  int ptsname_r(int descriptor, byte[] name, NativeLong size);

  int open(String path, int flags);

  int tcgetattr(int descriptor, byte[] termios);

  void cfmakeraw(byte[] termios);

  int tcsetattr(int descriptor, int when, byte[] termios);

  int poll(byte[] descriptors, NativeLong count, int millis);

  NativeLong read(int descriptor, byte[] buffer, NativeLong size);

  NativeLong write(int descriptor, byte[] buffer, NativeLong size);

  int close(int descriptor);
}
