package org.tocsin.http.routing;

import org.tocsin.server.operations.OperationException;

/** Ends a request with an error. The message is fit to show to the client. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** The request is wrong: 400. */
  public static Refusal invalid(String message) {
    return new Refusal(400, message);
  }

  /** The request is past a limit: 413. */
  public static Refusal tooLarge(String message) {
    return new Refusal(413, message);
  }

  /** The same request may succeed later: 503. */
  public static Refusal unavailable(String message) {
    return new Refusal(503, message);
  }

  static Refusal of(OperationException failure) {
    int status =
        switch (failure.reason()) {
          case INVALID -> 400;
          case NOT_FOUND -> 404;
          case CONFLICT -> 409;
          case UNAVAILABLE -> 503;
        };
    return new Refusal(status, String.valueOf(failure.getMessage()));
  }

  Reply reply() {
    return Reply.error(status, String.valueOf(getMessage()));
  }
}
