package org.tocsin.store;

import org.tocsin.api.command.Outcome;

/**
 * One step in the life of a notification.
 *
 * @param number from 1, over all recipients
 * @param recipient as the Command's field has it; empty if there is none, or for a step that
 *     concerns the whole notification
 * @param destination the same, fit for a listing
 * @param nextAttempt when to try again; 0 for never
 */
public record Attempt(
    String notification,
    int number,
    long time,
    String recipient,
    String destination,
    Step step,
    String detail,
    long nextAttempt) {

  /** What happened. */
  public enum Step {
    DELIVERED,
    RETRY_LATER,
    UNKNOWN,
    REJECTED,
    /** The dispatcher or an operator stopped trying. */
    GIVEN_UP,
    /** An operator started the whole notification again. */
    REQUEUED,
    /** The whole notification was handed to its action's fallback as well. */
    FELL_BACK;

    public static Step of(Outcome outcome) {
      if (outcome instanceof Outcome.Delivered) {
        return DELIVERED;
      }
      return outcome instanceof Outcome.Rejected
          ? REJECTED
          : outcome instanceof Outcome.Unknown ? UNKNOWN : RETRY_LATER;
    }

    /** Tells whether this is a Command's answer. */
    public boolean isSend() {
      return compareTo(REJECTED) <= 0;
    }

    /** Tells whether this concerns the whole notification, and not one recipient. */
    public boolean isOverall() {
      return this == REQUEUED || this == FELL_BACK;
    }
  }
}
