package org.tocsin.server.operations;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Message;

/**
 * One notification on its way to one destination.
 *
 * @param time when it was decided
 * @param to the destination, without secrets; empty if the Command has none or is missing
 * @param detail the last answer, or what it is waiting for
 * @param fallbackFor the action that it stands in for
 */
public record DeliveryView(
    String id,
    Instant time,
    Message.Kind kind,
    String agent,
    @Nullable String module,
    String template,
    String action,
    String command,
    String to,
    State state,
    int attempts,
    @Nullable Instant lastAttempt,
    @Nullable Instant nextAttempt,
    String detail,
    @Nullable String fallbackFor) {

  /** Where a delivery stands. */
  public enum State {
    /** Its Command is not deployed. */
    WAITING,
    QUEUED,
    RETRYING,
    DELIVERED,
    FAILED
  }
}
