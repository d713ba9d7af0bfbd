package org.tocsin.api.command;

/**
 * The language of a field. What the operator wrote is passed on as it is; the value of a macro is
 * escaped so that it stays data in that language. A later release may add kinds.
 */
public enum TextKind {
  /** Values are inserted unchanged. */
  PLAIN,
  /** Line breaks and other control characters in values become blanks. */
  LINE,
  /** Markup characters in values become entities. */
  HTML,
  /**
   * A POSIX shell script, in which each value is literal text, bare or inside either kind of
   * quotes. A Command with such a field takes no field from a template by position.
   */
  SHELL,
  /** A value is escaped inside a string; outside one it becomes a number or a whole string. */
  JSON,
  /** Values are percent-encoded. */
  URL,
  /** A value stays within one file name: it adds no folder and climbs out of none. */
  PATH
}
