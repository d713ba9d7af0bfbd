package org.tocsin.api.intake;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;

/**
 * Something that happened, as opposed to a measurement.
 *
 * @param source what reports it, such as {@code sms}
 * @param agent the agent that it concerns, or null for none
 */
public record Event(String source, Priority severity, String text, @Nullable String agent) {

  /** Refuses null here, in the sender's thread, rather than in the evaluator's. */
  public Event {
    requireNonNull(source, "source");
    requireNonNull(severity, "severity");
    requireNonNull(text, "text");
  }
}
