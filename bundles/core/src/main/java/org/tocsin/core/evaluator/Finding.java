package org.tocsin.core.evaluator;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Observation;

/** What an alert's condition made of an observation. */
record Finding(LiveAlert alert, Observation seen, Result result, String reason, Cause cause) {

  Finding(LiveAlert alert, Observation seen, Result result, String reason) {
    this(alert, seen, result, reason, alert.cause());
  }

  enum Result {
    MATCH,
    /** The condition no longer holds, but the separate recovery condition does not hold yet. */
    NOT_YET_RECOVERED,
    NO_MATCH
  }

  /**
   * Tests an alert's condition.
   *
   * @return null if there is nothing to decide, which is the case of nearly every sample
   * @throws Regex.RunawayException if a pattern was cut off
   */
  static @Nullable Finding test(LiveAlert alert, Observation seen) {
    if (alert.trigger instanceof Window window) {
      boolean matched = window.add(seen);
      return !matched && alert.isAtRest()
          ? null
          : of(alert, seen, matched, window.explain(seen, matched));
    }
    Condition.Immediate condition = (Condition.Immediate) alert.template().condition();
    boolean matched = condition.matches(seen);
    return !matched && alert.isAtRest()
        ? null
        : of(alert, seen, matched, condition.explain(seen, matched));
  }

  private static Finding of(LiveAlert alert, Observation seen, boolean matched, String reason) {
    Condition.Immediate recovery = alert.template().recoveryCondition();
    if (matched || recovery == null) {
      return new Finding(alert, seen, matched ? Result.MATCH : Result.NO_MATCH, reason);
    }
    boolean recovered = recovery.matches(seen);
    return new Finding(
        alert,
        seen,
        recovered ? Result.NO_MATCH : Result.NOT_YET_RECOVERED,
        recovery.explain(seen, recovered));
  }
}
