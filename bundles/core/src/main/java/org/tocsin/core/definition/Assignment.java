package org.tocsin.core.definition;

import java.time.Duration;

/**
 * An action of an alert, and when it runs.
 *
 * @param from the first firing for which it runs
 * @param to the last; less than {@code from}, or 0, for no end
 * @param threshold replaces the action's own unless it is zero
 * @param after how long the problem must have lasted; it then runs without waiting for a firing
 */
public record Assignment(String action, int from, int to, Duration threshold, Duration after) {

  public static Assignment always(String action) {
    return new Assignment(action, 0, 0, Duration.ZERO, Duration.ZERO);
  }

  public boolean coversFiring(int number) {
    return number >= from && (number <= to || to == 0 || to < from);
  }
}
