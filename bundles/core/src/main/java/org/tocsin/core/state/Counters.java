package org.tocsin.core.state;

/**
 * How far an alert has counted in its window.
 *
 * @param hits the matches, counted only as far as they matter: to one past {@code min_alerts}
 */
public record Counters(int hits, int timesFired, long windowStart) {
  public static final Counters ZERO = new Counters(0, 0, 0);

  public boolean isZero() {
    return hits == 0 && timesFired == 0;
  }
}
