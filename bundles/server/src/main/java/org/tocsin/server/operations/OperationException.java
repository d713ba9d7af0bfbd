package org.tocsin.server.operations;

/** An operation was not carried out. The message is fit to show, and may have several lines. */
public final class OperationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;

  public OperationException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

  /** The kinds of failure that a caller tells apart. */
  public enum Reason {
    /** The request itself is wrong. */
    INVALID,
    NOT_FOUND,
    /** The thing exists already, is in use, or belongs to a file. */
    CONFLICT,
    /** The store is down; try again later. */
    UNAVAILABLE
  }
}
