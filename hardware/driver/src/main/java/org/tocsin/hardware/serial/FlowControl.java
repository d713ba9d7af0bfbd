package org.tocsin.hardware.serial;

/** How the two ends of a serial line hold each other back. */
public enum FlowControl {
  NONE,
  /** RTS and CTS. */
  HARDWARE,
  /** XON and XOFF. */
  SOFTWARE
}
