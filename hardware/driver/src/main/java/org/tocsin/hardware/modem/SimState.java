package org.tocsin.hardware.modem;

/** What the SIM says of itself. */
public enum SimState {
  READY,
  BUSY,
  MISSING,
  PIN_REQUIRED,
  PIN_REJECTED,
  /** It asks for the PUK, or for another code that the driver never enters. */
  BLOCKED,
  FAILED,
  UNKNOWN
}
