package org.tocsin.core.state;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;

/**
 * An alert's row.
 *
 * @param condition the spelling of the condition for which the counters were kept
 */
public record StoredAlert(
    AlertKey key, String condition, AlertState state, @Nullable Evidence evidence) {

  /** Tells whether it remembers nothing, and so needs no row. */
  public boolean isBlank() {
    return evidence == null && state.equals(AlertState.FRESH);
  }
}
