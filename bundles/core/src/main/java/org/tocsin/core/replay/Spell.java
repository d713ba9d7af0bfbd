package org.tocsin.core.replay;

import java.time.Duration;
import java.time.Instant;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Problem;

/** An incident while it is being followed. */
final class Spell {
  private static final long NOT_YET = Long.MAX_VALUE;

  final AlertKey alert;
  final Problem problem;
  final long start;

  private long quietSince = NOT_YET;
  private long closed = NOT_YET;
  private long messages;

  Spell(AlertKey alert, Problem problem, long start) {
    this.alert = alert;
    this.problem = problem;
    this.start = start;
  }

  void countMessage() {
    messages++;
  }

  /**
   * Without recovery an alert stays fired after its cause is gone, and that time is not counted.
   */
  void persists(boolean found, long now) {
    quietSince = found ? NOT_YET : Math.min(quietSince, now);
  }

  void close(long now) {
    persists(false, now);
    closed = now;
  }

  boolean isClosed() {
    return closed != NOT_YET;
  }

  boolean precedes(Spell other) {
    return start < other.start && closed <= other.start;
  }

  boolean coincidesWith(Spell other) {
    return start == other.start && quietSince == other.quietSince;
  }

  Incident asOf(long now) {
    return new Incident(
        alert,
        Instant.ofEpochMilli(start),
        quietSince == NOT_YET ? null : Instant.ofEpochMilli(quietSince),
        Duration.ofMillis(Math.min(quietSince, now) - start),
        messages);
  }
}
