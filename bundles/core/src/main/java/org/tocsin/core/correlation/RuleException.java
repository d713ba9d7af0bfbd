package org.tocsin.core.correlation;

/** A rule cannot be read. The message gives the column, the cause and, where it can, the fix. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RuleException(int offset, String cause) {
    super("column " + (offset + 1) + ": " + cause, null, false, false);
  }
}
