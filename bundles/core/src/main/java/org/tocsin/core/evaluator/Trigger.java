package org.tocsin.core.evaluator;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.state.Evidence;
import org.tocsin.core.state.Point;

/** The memory of an alert whose condition needs more than the sample in hand. */
interface Trigger {

  /** Returns what the macros of its next decision are about, or null for the alert's module. */
  default @Nullable Cause cause() {
    return null;
  }

  /** Returns what must be stored with the alert, because history cannot give it back. */
  default @Nullable Evidence evidence() {
    return null;
  }

  /** Returns what keeps it from working as meant, or null. */
  default @Nullable String fault() {
    return null;
  }

  /** Returns how each of its terms stands, or null if it has none. */
  default @Nullable String terms() {
    return null;
  }

  /** Returns how many matching items it is counting, if it counts any itself. */
  default OptionalInt matched() {
    return OptionalInt.empty();
  }

  /** Returns the match to act on now that a hold has ended, if one still stands by itself. */
  default @Nullable Finding standingMatch() {
    return null;
  }

  /** A trigger whose memory is rebuilt from the history of some modules. */
  interface Refillable extends Trigger {
    List<LiveModule> sources();

    /** Returns how far back it needs their samples, in milliseconds. */
    long lookBack();

    /** Starts afresh from their history, by id, each oldest first. */
    void refill(Map<Integer, List<Point>> history);
  }
}
