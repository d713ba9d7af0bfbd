package org.tocsin.server.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tocsin.store.Attempt;

/**
 * How far one recipient of a notification has got.
 *
 * @param last the latest step that concerned it
 * @param sends all attempts, before a requeueing too
 * @param failures the failed ones since it was last queued, like {@code unknowns}
 * @param firstFailure when the first of those was
 * @param requeued whether an operator has queued it again since its last step
 */
public record Standing(
    Attempt last, int sends, int failures, int unknowns, long firstFailure, boolean requeued) {

  /** Returns each recipient's standing, in the order in which they were first tried. */
  public static Map<String, Standing> of(List<Attempt> attempts) {
    Map<String, Standing> standings = new LinkedHashMap<>();
    attempts.forEach(attempt -> apply(standings, attempt));
    return standings;
  }

  static void apply(Map<String, Standing> standings, Attempt attempt) {
    if (attempt.step() == Attempt.Step.REQUEUED) {
      standings.replaceAll(
          (recipient, old) ->
              old.isDelivered() ? old : new Standing(old.last, old.sends, 0, 0, 0, true));
    } else if (!attempt.step().isOverall()) {
      Standing old =
          standings.getOrDefault(attempt.recipient(), new Standing(attempt, 0, 0, 0, 0, false));
      int sent = attempt.step().isSend() ? 1 : 0;
      int unknown = attempt.step() == Attempt.Step.UNKNOWN ? 1 : 0;
      long first = old.failures == 0 ? attempt.time() : old.firstFailure;
      standings.put(
          attempt.recipient(),
          new Standing(
              attempt,
              old.sends + sent,
              old.failures + sent,
              old.unknowns + unknown,
              first,
              false));
    }
  }

  /** Returns when to try again. The clock that set that time may have been ahead of this one. */
  long dueAt(long now) {
    return requeued ? 0 : last.nextAttempt() - Math.max(0, last.time() - now);
  }

  public boolean isDelivered() {
    return last.step() == Attempt.Step.DELIVERED;
  }

  public boolean isFailed() {
    return !requeued
        && (last.step() == Attempt.Step.REJECTED || last.step() == Attempt.Step.GIVEN_UP);
  }
}
