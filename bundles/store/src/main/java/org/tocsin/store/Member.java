package org.tocsin.store;

import java.time.Duration;
import java.time.Instant;

/**
 * One run of a server, as the database knows it.
 *
 * @param self whether it is the server that asks
 * @param holder whether it was the last to claim the database
 * @param connected whether it has a session with the database
 * @param seen when it last attended, by the database's clock
 * @param silence how long ago that was
 */
public record Member(
    long id,
    Presence presence,
    boolean self,
    boolean holder,
    boolean connected,
    Instant seen,
    Duration silence) {

  /** A server attends several times within this. */
  public static final Duration MAX_SILENCE = Duration.ofSeconds(5);

  /** Tells whether it can be expected to answer. */
  public boolean isPresent() {
    return connected && silence.compareTo(MAX_SILENCE) < 0;
  }
}
