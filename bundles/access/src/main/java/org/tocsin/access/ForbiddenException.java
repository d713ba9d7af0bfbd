package org.tocsin.access;

/** A user may not do something. Nothing has changed, and the message is fit to show to them. */
public final class ForbiddenException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ForbiddenException(String reason) {
    super("not allowed: " + reason, null, false, false);
  }
}
