package org.tocsin.core.replay;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a draft's incidents differ from the live ones. Two incidents of one alert that overlap count
 * as the same, which has shifted if it starts or ends at another time.
 *
 * @param changes the earliest {@link Summary#MAX_LISTED}
 */
public record Difference(
    long gained, long lost, long shifted, long unchanged, List<Change> changes) {

  /** Returns how many changes there are, listed or not. */
  public long count() {
    return gained + lost + shifted;
  }

  /** What became of an incident. */
  public enum Kind {
    GAINED,
    LOST,
    SHIFTED
  }

  /** An incident as each side has it. At least one does. */
  public record Change(Kind kind, @Nullable Incident live, @Nullable Incident draft) {

    /** Returns the live incident if there is one, and else the draft's. */
    public Incident either() {
      return live != null ? live : requireNonNull(draft);
    }
  }
}
