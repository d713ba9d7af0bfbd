package org.tocsin.store;

import java.util.List;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Receipt;

/** The answer to an {@link Errand}. */
public sealed interface Reply {

  /** What a Command answered. */
  record Sent(Outcome outcome) implements Reply {}

  /** What became of samples. */
  record Accepted(Receipt receipt) implements Reply {}

  /** Texts whose meaning the errand gives. */
  record Lines(List<String> lines) implements Reply {}

  /** The errand cannot be run just now. No message has been sent. */
  record Refused(String reason) implements Reply {}
}
