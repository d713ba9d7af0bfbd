package org.tocsin.core.definition;

import java.time.Duration;

/**
 * How matches become firings.
 *
 * @param minAlerts how many matches are ignored before the first firing
 * @param maxAlerts the most firings in one window
 * @param window the template's {@code time_threshold}
 * @param resetCounter whether the ignored matches must be consecutive
 * @param recovery whether the end of a problem re-arms the alert at once, and is announced
 */
public record Counting(
    int minAlerts, int maxAlerts, Duration window, boolean resetCounter, boolean recovery) {
  public static final Counting DEFAULT = new Counting(0, 1, Duration.ofDays(1), false, false);
}
