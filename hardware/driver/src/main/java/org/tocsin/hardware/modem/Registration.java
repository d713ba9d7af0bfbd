package org.tocsin.hardware.modem;

/** Whether a network has taken the modem on. The natural order runs from best to worst. */
public enum Registration {
  HOME,
  ROAMING,
  SEARCHING,
  DENIED,
  NONE,
  /** The modem does not say, or cannot be asked. */
  UNKNOWN;

  /** Reads the {@code stat} of {@code +CREG} and its kin. Those for SMS only count as well. */
  static Registration of(int stat) {
    return switch (stat) {
      case 1, 6, 9 -> HOME;
      case 5, 7, 10 -> ROAMING;
      case 2 -> SEARCHING;
      case 3 -> DENIED;
      default -> NONE;
    };
  }
}
