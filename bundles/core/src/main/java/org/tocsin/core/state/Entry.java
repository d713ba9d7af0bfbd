package org.tocsin.core.state;

import org.tocsin.api.Value;

/**
 * One line of the sample journal.
 *
 * @param arrival the evaluator's clock
 * @param time the sample's own
 */
public record Entry(int module, Kind kind, long arrival, long time, Value value) {

  /** What became of the sample. */
  public enum Kind {
    /** A counter's raw number, from which its next value is computed. It is not history. */
    BASE,
    /** It was evaluated, and no older sample will be. */
    VALUE,
    /** It was evaluated, but its time is the server's making and shuts out no other sample. */
    UNDATED,
    /** It came too late to be evaluated, and may repeat one that is already in history. */
    LATE
  }
}
