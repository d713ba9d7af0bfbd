package org.tocsin.server.watch;

import java.time.Duration;

/**
 * Decides when trouble is worth waking somebody for, and when it is over. Failures with short
 * spells of work between them are one outage, as on a full disk, where small writes may succeed.
 */
final class Outage {
  /** A restart of the database is over before this. */
  private static final long PATIENCE = Duration.ofSeconds(30).toMillis();

  private static final long MIN_PROOF = Duration.ofMinutes(1).toMillis();
  private static final long MAX_PROOF = Duration.ofMinutes(32).toMillis();
  private static final long RELAPSE = Duration.ofHours(1).toMillis();
  private static final long NEVER = Long.MAX_VALUE;

  private Phase phase = Phase.DOUBTFUL;
  private String reason = "";
  private long failures;
  private long since = NEVER;
  private long lastDoubt;
  private long lastEnd = NEVER;

  /** How long the server must work before a loss is over. It doubles with each relapse. */
  private long proof = MIN_PROOF;

  Outage(long start) {
    lastDoubt = start;
  }

  /** Takes a look at the server, and returns what follows from all the looks so far. */
  Phase observe(Condition condition, long now) {
    boolean failing = condition.state() == Condition.State.FAILING;
    if (failing || condition.failures() != failures) {
      failed(failing ? condition.reason() : "its commits keep failing", now);
    } else if (condition.state() == Condition.State.STARTING || now < lastDoubt) {
      lastDoubt = now;
    } else if (now - lastDoubt >= (phase == Phase.LOST ? proof : MIN_PROOF)) {
      lastEnd = phase == Phase.LOST ? now : lastEnd;
      since = NEVER;
      phase = Phase.SOUND;
    }
    failures = condition.failures();
    return phase;
  }

  /** Returns when the present trouble began. */
  long since() {
    return since;
  }

  /** Returns when the server was last seen not to work. */
  long lastDoubt() {
    return lastDoubt;
  }

  String reason() {
    return reason;
  }

  private void failed(String why, long now) {
    reason = why;
    since = Math.min(since, now);
    lastDoubt = now;
    if (phase == Phase.LOST) {
      return;
    }
    phase = now - since >= PATIENCE ? Phase.LOST : Phase.DOUBTFUL;
    if (phase == Phase.LOST) {
      boolean relapse = lastEnd != NEVER && now - lastEnd < RELAPSE;
      proof = relapse ? Math.min(2 * proof, MAX_PROOF) : MIN_PROOF;
    }
  }

  enum Phase {
    SOUND,
    /** It has just started, or has failed but not yet for long. */
    DOUBTFUL,
    LOST
  }
}
