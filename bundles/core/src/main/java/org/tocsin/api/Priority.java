package org.tocsin.api;

/**
 * How much an alert or event matters. The natural order runs from least to most severe. A later
 * release may add priorities.
 */
public enum Priority {
  MAINTENANCE(0, "Maintenance"),
  INFORMATIONAL(1, "Informational"),
  NORMAL(2, "Normal"),
  MINOR(5, "Minor"),
  WARNING(3, "Warning"),
  MAJOR(6, "Major"),
  CRITICAL(4, "Critical");

  private final int code;
  private final String label;

  Priority(int code, String label) {
    this.code = code;
    this.label = label;
  }

  /** Returns Pandora FMS's number for this priority, which does not follow severity. */
  public int code() {
    return code;
  }

  /** Returns the name as a message shows it. */
  public String label() {
    return label;
  }
}
