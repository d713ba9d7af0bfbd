package org.tocsin.api.intake;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Something that happened, as opposed to a measurement. A later release may add kinds. */
public sealed interface Occurrence permits Event, LogLine, Trap {

  /**
   * Returns when it happened, or null for the moment of arrival. The server shows this time, but
   * counts windows by arrival.
   */
  @Nullable Instant time();
}
