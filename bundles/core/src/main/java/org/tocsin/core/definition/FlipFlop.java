package org.tocsin.core.definition;

import java.time.Duration;

/**
 * How many samples with a new status are ignored before the status changes.
 *
 * @param keepCounters whether samples count even if they are not consecutive
 * @param timeout the age at which a run of samples starts again; zero for never
 */
public record FlipFlop(
    int normal, int warning, int critical, boolean keepCounters, Duration timeout) {
  public static final FlipFlop NONE = new FlipFlop(0, 0, 0, false, Duration.ZERO);

  public int ignored(Status raw) {
    return raw == Status.CRITICAL ? critical : raw == Status.WARNING ? warning : normal;
  }
}
