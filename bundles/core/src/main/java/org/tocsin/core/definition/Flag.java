package org.tocsin.core.definition;

/** A way to hold something back. A definition or an operator can set one on anything. */
public enum Flag {
  /** Alerts are not evaluated, and an agent or module discards its samples. */
  DISABLED,
  /** Data and status are kept, but there are no alerts or events. */
  QUIET,
  /** Alerts are evaluated and shown, but run no action and write no event. */
  STANDBY
}
