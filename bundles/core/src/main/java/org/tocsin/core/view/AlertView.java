package org.tocsin.core.view;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Flag;

/**
 * An alert.
 *
 * @param since when its open problem began
 * @param code what acknowledges that problem
 * @param heldBy why it cannot fire just now
 */
public record AlertView(
    String agent,
    @Nullable String module,
    String template,
    State state,
    Priority priority,
    int timesFired,
    @Nullable Value value,
    @Nullable Instant since,
    @Nullable String code,
    @Nullable Acknowledged acknowledged,
    @Nullable String heldBy,
    Set<Flag> flags) {

  /** Where an alert stands. Listings follow this order. */
  public enum State {
    FIRED,
    ACKNOWLEDGED,
    /** It has matched, but not yet often enough. */
    PENDING,
    OK
  }

  /** Who has the problem in hand. */
  public record Acknowledged(String by, String reason, Instant time, @Nullable Instant until) {}
}
