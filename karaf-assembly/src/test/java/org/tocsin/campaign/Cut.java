package org.tocsin.campaign;

import java.time.Duration;

/**
 * The moment at which a fault may have kept a server from recording its sends. It lies somewhere
 * between two times, which count from the start of the campaign.
 *
 * @param waking the end of a freeze, when a request that the server had begun may still go out
 */
record Cut(String server, Duration from, Duration to, boolean waking) {
  /** How long a request may take to reach the receiver, and its answer to reach the store. */
  static final Duration MARGIN = Duration.ofSeconds(1);

  boolean caughtInFlight(Arrival copy) {
    return copy.server().equals(server)
        && copy.began().compareTo(to.plus(MARGIN)) <= 0
        && copy.ended().compareTo(from.minus(MARGIN)) >= 0;
  }
}
