package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.tocsin.core.message.AlertKey;

/** Knows which pending notifications can still fall back, and when their patience ends. */
final class Fallbacks {
  /** After a start, the action itself gets this long, however old the message is. */
  private static final long MAX_FRESH_START = 30_000;

  private final NavigableSet<Parcel> byDeadline =
      new TreeSet<>(
          Comparator.comparingLong((Parcel parcel) -> parcel.fallbackAt)
              .thenComparingLong(parcel -> parcel.order));
  private final Map<Key, List<Parcel>> byAlert = new HashMap<>();

  /** Starts to watch a parcel whose patience counts from a time. */
  void watch(Parcel parcel, long since, long now) {
    if (parcel.canFallBack()) {
      long patience = parcel.route().patience().toMillis();
      parcel.fallbackAt = Math.max(since + patience, now + Math.min(patience, MAX_FRESH_START));
      byDeadline.add(parcel);
      byAlert.computeIfAbsent(Key.of(parcel), key -> new ArrayList<>()).add(parcel);
    }
  }

  void forget(Parcel parcel) {
    if (byDeadline.remove(parcel)) {
      byAlert.computeIfPresent(
          Key.of(parcel),
          (key, parcels) -> parcels.remove(parcel) && parcels.isEmpty() ? null : parcels);
    }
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
        new ArrayList<>(requireNonNullElse(byAlert.remove(Key.of(parcel)), List.of()));
    kin.forEach(byDeadline::remove);
    kin.sort(Comparator.comparingLong(each -> each.order));
    return kin;
  }

  private record Key(AlertKey alert, String action) {
    static Key of(Parcel parcel) {
      return new Key(parcel.notification.decision().alert(), parcel.route().action());
    }
  }
}
