package org.tocsin.listener;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.Input;

/**
 * What an input has taken, refused and lost since it started.
 *
 * @param <C> the counters, in the order in which they are shown
 */
public final class Counters<C extends Enum<C>> {
  private static final long QUIET_NANOS = Duration.ofMinutes(1).toNanos();
  private static final int MAX_REASON = 500;

  private final Logger log;
  private final Map<C, LongAdder> counts;
  private final Map<C, Long> lastLogged = new ConcurrentHashMap<>();

  /** Starts every counter at zero. */
  public Counters(Class<C> type) {
    log = LoggerFactory.getLogger(type.getPackageName());
    counts = new EnumMap<>(type);
    EnumSet.allOf(type).forEach(counter -> counts.put(counter, new LongAdder()));
  }

  public void add(C counter, long amount) {
    requireNonNull(counts.get(counter)).add(amount);
  }

  /** Counts one refusal or loss, with its reason. */
  public void warn(C counter, String reason) {
    warn(counter, 1, reason);
  }

  /** Counts refusals or losses. A counter logs one reason a minute, so no sender fills the log. */
  public void warn(C counter, long amount, String reason) {
    add(counter, amount);
    long now = System.nanoTime();
    Long last = lastLogged.get(counter);
    if (last == null || now - last > QUIET_NANOS) {
      lastLogged.put(counter, now);
      log.warn("{}: {}", name(counter), Texts.oneLine(reason, MAX_REASON));
    }
  }

  /** Returns the counts for a report. */
  public List<Input.Count> list() {
    return counts.entrySet().stream()
        .map(count -> new Input.Count(name(count.getKey()), count.getValue().sum()))
        .toList();
  }

  private String name(C counter) {
    return counter.name().toLowerCase(Locale.ROOT);
  }
}
