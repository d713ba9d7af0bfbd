package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Knows which pending notifications can still fall back, and when their patience ends. */
final class Fallbacks {
  /** After a start, the action itself gets this long, however old the message is. */
  private static final long MAX_FRESH_START = 30_000;

  private final NavigableSet<Parcel> byDeadline =
      new TreeSet<>(
          Comparator.comparingLong((Parcel parcel) -> parcel.fallbackAt)
              .thenComparingLong(parcel -> parcel.order));
  private final Map<Parcel.Topic, Set<Parcel>> byTopic = new HashMap<>();

  /** Starts to watch a parcel whose patience counts from a time. */
  void watch(Parcel parcel, long since, long now) {
    if (parcel.canFallBack()) {
      long patience = parcel.route().patience().toMillis();
      parcel.fallbackAt =
          Math.max(Math.min(since, now) + patience, now + Math.min(patience, MAX_FRESH_START));
      byDeadline.add(parcel);
      byTopic.computeIfAbsent(parcel.topic(), key -> new HashSet<>()).add(parcel);
    }
  }

  void forget(Parcel parcel) {
    if (byDeadline.remove(parcel)) {
      byTopic.computeIfPresent(
          parcel.topic(),
          (key, parcels) -> parcels.remove(parcel) && parcels.isEmpty() ? null : parcels);
    }
  }

  /** Moves all deadlines along with a clock that was set. That keeps their order. */
  void shift(long millis) {
    byDeadline.forEach(parcel -> parcel.fallbackAt += millis);
  }

  long nextDeadline() {
    return byDeadline.isEmpty() ? Lane.NEVER : byDeadline.first().fallbackAt;
  }

  Parcel mostImpatient() {
    return byDeadline.first();
  }

  /**
   * Takes out a parcel and the others of its alert and action, oldest first. They fall back
   * together, so that the fallback too hears "fired" before "recovered".
   */
  List<Parcel> takeWithKin(Parcel parcel) {
    List<Parcel> kin =
        new ArrayList<>(requireNonNullElse(byTopic.remove(parcel.topic()), Set.of()));
    kin.forEach(byDeadline::remove);
    kin.sort(Parcel.BY_TURN);
    return kin;
  }
}
