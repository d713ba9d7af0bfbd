package org.tocsin.api.intake;

/** The server cannot store anything just now. The same call may succeed later. */
public final class UnavailableException extends Exception {
  private static final long serialVersionUID = 1L;

  /** Creates one whose message is fit to show to the sender. */
  public UnavailableException(String reason) {
    super(reason);
  }

  /** Creates one whose message is fit to show to the sender, with a cause for the log. */
  public UnavailableException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
