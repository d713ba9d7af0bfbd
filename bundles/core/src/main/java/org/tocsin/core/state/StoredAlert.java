package org.tocsin.core.state;

import org.tocsin.core.message.AlertKey;

/**
 * An alert's row. One whose state is {@link AlertState#FRESH} needs none.
 *
 * @param condition the spelling of the condition for which the counters were kept
 */
public record StoredAlert(AlertKey key, String condition, AlertState state) {}
