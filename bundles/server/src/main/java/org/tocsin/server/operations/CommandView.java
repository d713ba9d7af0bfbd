package org.tocsin.server.operations;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.FieldSpec;

/**
 * A Command.
 *
 * @param provider the bundle and its version, or null while it is missing
 * @param detail the last thing learnt from real contact
 * @param pending the deliveries in its queue
 */
public record CommandView(
    String name,
    String description,
    @Nullable String provider,
    State health,
    String detail,
    @Nullable Instant lastAttempt,
    int pending,
    List<FieldSpec> fields) {

  /** What is known of a channel. */
  public enum State {
    MISSING,
    UNTRIED,
    UP,
    DOWN
  }
}
