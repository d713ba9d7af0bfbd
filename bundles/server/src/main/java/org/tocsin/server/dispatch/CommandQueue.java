package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.CommandSpec;

/**
 * All that is pending for one Command. A destination can hold a macro, so there may be a lane for
 * every agent: a lane is looked at only when it has changed, or its time has come.
 */
final class CommandQueue {
  /** Beyond this, a lane gets one send at a time, so that hanging ones cannot crowd it out. */
  private static final int SHARED_SLOTS = 64;

  private static final int MAX_SLOTS = 200;

  /** Parcels that arrived while the Command was missing. */
  final Set<Parcel> unaddressed = new LinkedHashSet<>();

  /** Null while the Command is missing. */
  @Nullable CommandSpec command;

  int inFlight;

  private final Map<Lane.Key, Lane> lanes = new HashMap<>();
  private final Map<Lane, Filing> filings = new HashMap<>();
  private final NavigableSet<Filing> byTime =
      new TreeSet<>(Comparator.comparingLong(Filing::until).thenComparingLong(Filing::number));

  /** The lanes that have something to send, by that: those with no send in flight, and the rest. */
  private final NavigableMap<Delivery, Lane> idle = new TreeMap<>(Delivery.BY_URGENCY);

  private final NavigableMap<Delivery, Lane> busy = new TreeMap<>(Delivery.BY_URGENCY);
  private Set<Lane> changed = new LinkedHashSet<>();
  private long filed;

  Lane lane(String action, String destination) {
    Lane lane =
        lanes.computeIfAbsent(
            new Lane.Key(action, destination), key -> new Lane(key, each -> changed.add(each)));
    changed.add(lane);
    return lane;
  }

  void wake() {
    lanes.values().forEach(Lane::wake);
  }

  void forgetTimes() {
    lanes.values().forEach(Lane::forgetTimes);
  }

  /** Returns the lane with the most urgent delivery, of those that can send now. */
  Optional<Lane> sendable(long now) {
    if (command == null) {
      return Optional.empty();
    }
    refile(command, now);
    if (inFlight >= (command.exclusive() ? 1 : MAX_SLOTS)) {
      return Optional.empty();
    }
    return Stream.of(idle.firstEntry(), inFlight < SHARED_SLOTS ? busy.firstEntry() : null)
        .filter(Objects::nonNull)
        .min(Map.Entry.comparingByKey(Delivery.BY_URGENCY))
        .map(Map.Entry::getValue);
  }

  /** Returns when {@link #sendable} may next have a different answer, if no send ends before. */
  long nextChange() {
    return command == null || byTime.isEmpty() ? Lane.NEVER : byTime.first().until();
  }

  private void refile(CommandSpec spec, long now) {
    while (!byTime.isEmpty() && byTime.first().until() <= now) {
      changed.add(requireNonNull(byTime.pollFirst()).lane());
    }
    // A new set, since clearing one that was once large takes as long as ever.
    Set<Lane> stale = changed;
    changed = new LinkedHashSet<>();
    stale.forEach(this::unfile);
    stale.forEach(lane -> file(lane, spec, now));
  }

  private void unfile(Lane lane) {
    Filing filing = filings.remove(lane);
    if (filing != null) {
      byTime.remove(filing);
      if (filing.next() != null) {
        idle.remove(filing.next());
        busy.remove(filing.next());
      }
    }
  }

  private void file(Lane lane, CommandSpec spec, long now) {
    Delivery next = lane.peek(now);
    if (lane.isSpent(now)) {
      lanes.remove(lane.key, lane);
      return;
    }
    Filing filing = new Filing(lane, next, lane.nextChange(now), ++filed);
    filings.put(lane, filing);
    byTime.add(filing);
    if (next != null && lane.inFlight < spec.concurrency()) {
      (lane.inFlight == 0 ? idle : busy).put(next, lane);
    }
  }

  /** What a lane had to send when it was last looked at, and until when that holds. */
  private record Filing(Lane lane, @Nullable Delivery next, long until, long number) {}
}
