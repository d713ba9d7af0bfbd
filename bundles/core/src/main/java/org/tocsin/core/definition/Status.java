package org.tocsin.core.definition;

/** The health of a module, agent or service. The natural order runs from best to worst. */
public enum Status {
  NOT_INIT(4, "Not init"),
  NORMAL(0, "Normal"),
  UNKNOWN(3, "Unknown"),
  WARNING(2, "Warning"),
  CRITICAL(1, "Critical");

  private final int code;
  private final String label;

  Status(int code, String label) {
    this.code = code;
    this.label = label;
  }

  /** Returns Pandora FMS's number for this status. */
  public int code() {
    return code;
  }

  public String label() {
    return label;
  }

  public boolean isTrouble() {
    return compareTo(NORMAL) > 0;
  }
}
