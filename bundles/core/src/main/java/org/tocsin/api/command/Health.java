package org.tocsin.api.command;

import static java.util.Objects.requireNonNull;

/**
 * The state of a channel, as learnt from real contact with it.
 *
 * @param detail one line for an operator, with no secret in it
 */
public record Health(boolean up, String detail) {
  /** Refuses null here, in the Command's thread. */
  public Health {
    requireNonNull(detail, "detail");
  }
}
