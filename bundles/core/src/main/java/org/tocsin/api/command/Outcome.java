package org.tocsin.api.command;

import java.time.Duration;

/**
 * What one attempt came to. The detail is shown to operators: give the peer's own words, and no
 * secret from the Command's settings. The dispatcher removes the values of secret fields. A later
 * release may add kinds.
 */
public sealed interface Outcome {

  /** The peer has the message. */
  static Outcome delivered(String detail) {
    return new Delivered(detail);
  }

  /** The peer does not have the message, and may take it later. */
  static Outcome retryLater(String detail) {
    return new RetryLater(detail, Duration.ZERO);
  }

  /** The peer does not have the message, and has asked for a pause. */
  static Outcome retryLater(String detail, Duration pause) {
    return new RetryLater(detail, pause);
  }

  /** The message will not get through as it is. The action's fallback runs at once. */
  static Outcome rejected(String detail) {
    return new Rejected(detail);
  }

  /** The peer may or may not have the message. It is sent again with the same id. */
  static Outcome unknown(String detail) {
    return new Unknown(detail);
  }

  /** Returns the peer's answer, or the cause of the failure. */
  String detail();

  /** See {@link Outcome#delivered}. */
  record Delivered(String detail) implements Outcome {}

  /** See {@link Outcome#retryLater(String, Duration)}. */
  record RetryLater(String detail, Duration pause) implements Outcome {}

  /** See {@link Outcome#rejected}. */
  record Rejected(String detail) implements Outcome {}

  /** See {@link Outcome#unknown}. */
  record Unknown(String detail) implements Outcome {}
}
