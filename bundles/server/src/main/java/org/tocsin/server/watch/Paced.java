package org.tocsin.server.watch;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** A figure whose cost grows with the site. The longer it takes, the less often it is taken. */
final class Paced<T> {
  private static final long MAX_REST = Duration.ofMinutes(1).toMillis();
  private static final int REST_PER_EFFORT = 100;

  private Optional<T> value = Optional.empty();
  private long taken;
  private long rest;

  Optional<T> get(long now, Supplier<Optional<T>> measure) {
    if (value.isEmpty() || now < taken || now - taken >= rest) {
      long start = System.nanoTime();
      value = measure.get();
      long effort = Duration.ofNanos(System.nanoTime() - start).toMillis();
      rest = Math.min(effort * REST_PER_EFFORT, MAX_REST);
      taken = now;
    }
    return value;
  }

  /** Drops the figure, which can no longer be vouched for, and returns that there is none. */
  Optional<T> forget() {
    value = Optional.empty();
    return value;
  }
}
