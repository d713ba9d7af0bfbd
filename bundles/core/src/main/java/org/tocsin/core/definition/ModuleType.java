package org.tocsin.core.definition;

/** How a module turns a sample into its value. */
public enum ModuleType {
  NUMBER,
  /** A number that is critical at 0 unless a threshold says otherwise. */
  BOOLEAN,
  TEXT,
  /** The increase of a counter per second. */
  RATE,
  /** The increase of a counter since its last sample. */
  DELTA,
  /** 1 while the agent reports anything, 0 once it is silent. */
  KEEP_ALIVE;

  public boolean isCounter() {
    return this == RATE || this == DELTA;
  }
}
