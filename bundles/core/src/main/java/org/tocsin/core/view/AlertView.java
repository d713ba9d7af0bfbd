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
 * @param matched the matches, or a correlation's items, that count toward a firing
 * @param fault what keeps it from working as meant, such as a variable that no module matches
 * @param terms how each term of an equation or correlation stands
 * @param heldBy why it cannot fire just now
 */
public record AlertView(
    String agent,
    @Nullable String module,
    String template,
    State state,
    Priority priority,
    int matched,
    int timesFired,
    @Nullable Value value,
    @Nullable Instant since,
    @Nullable String code,
    @Nullable Acknowledged acknowledged,
    @Nullable String heldBy,
    @Nullable String fault,
    @Nullable String terms,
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
