package org.tocsin.server.watch;

import java.time.Duration;
import org.slf4j.LoggerFactory;

/**
 * Decides when an active server that runs but cannot evaluate makes way for a standby. The standby
 * cannot tell: it sees only that the server is alive.
 */
final class Resignation {
  /** To rebuild the evaluator takes as long as to take over, so the server gets the time for it. */
  private static final long PATIENCE = Duration.ofSeconds(30).toMillis();

  /** An evaluator that fails again within this has not recovered. */
  private static final long RELIEF = Duration.ofSeconds(10).toMillis();

  private long since;
  private long lastLook = Long.MAX_VALUE;
  private boolean announced;

  /** Takes a look at a server that is failing while a standby waits, and tells if that must end. */
  boolean isDue(String reason, long now) {
    if (now < lastLook || now - lastLook > RELIEF) {
      since = now;
    }
    lastLook = now;
    boolean due = now - since >= PATIENCE;
    if (due && !announced) {
      LoggerFactory.getLogger(Resignation.class)
          .warn("This server makes way for a standby, because {}", reason);
    }
    announced = due;
    return due;
  }
}
