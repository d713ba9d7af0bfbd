package org.tocsin.server.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Route;
import org.tocsin.store.Attempt;
import org.tocsin.store.Owed;

/** A pending notification. */
final class Parcel {
  static final Comparator<Parcel> BY_TURN = Comparator.comparingLong(parcel -> parcel.turn);

  /** When it was taken in. It never changes, and no two parcels share it. */
  final long order;

  final Map<String, Standing> standings;

  /** One for each recipient; none until its Command has been seen and could say who they are. */
  final List<Delivery> deliveries = new ArrayList<>(1);

  /** Its place among those of its topic. Only {@link Chains#move} changes it. */
  long turn;

  Notification notification;
  int steps;
  boolean fellBack;
  long fallbackAt;

  /** What it becomes once none of its deliveries is in flight. */
  @Nullable Notification successor;

  /** Why it is to be given up once none of its deliveries is in flight. */
  @Nullable String cancellation;

  Parcel(Owed owed, long order) {
    this.order = order;
    turn = order;
    notification = owed.notification();
    standings = Standing.of(owed.attempts());
    steps = owed.attempts().stream().mapToInt(Attempt::number).max().orElse(0);
    fellBack =
        owed.attempts().stream().anyMatch(attempt -> attempt.step() == Attempt.Step.FELL_BACK);
  }

  Route route() {
    return notification.route();
  }

  boolean isSettled(String recipient) {
    Standing standing = standings.get(recipient);
    return standing != null && (standing.isDelivered() || standing.isFailed());
  }

  Topic topic() {
    return new Topic(notification.decision().alert(), route().action());
  }

  /** Returns the deliveries that are still to be made. */
  List<Delivery> open() {
    return deliveries.stream().filter(delivery -> !isSettled(delivery.recipient)).toList();
  }

  /** Returns the last attempt at each recipient who has been tried, and is still waiting. */
  List<Attempt> unsettled() {
    return standings.values().stream()
        .map(Standing::last)
        .filter(last -> !isSettled(last.recipient()))
        .toList();
  }

  boolean isDelivered() {
    return !deliveries.isEmpty()
        && deliveries.stream()
            .map(delivery -> standings.get(delivery.recipient))
            .allMatch(standing -> standing != null && standing.isDelivered());
  }

  /** Tells whether it waits only because of a rate limit. */
  boolean isThrottled() {
    return !deliveries.isEmpty()
        && open().stream().allMatch(delivery -> delivery.lane.isThrottled());
  }

  boolean isInFlight() {
    return deliveries.stream().anyMatch(delivery -> delivery.inFlight);
  }

  boolean canFallBack() {
    return !fellBack && notification.routes().size() > 1;
  }

  /** What the notifications that must stay in order have in common. */
  record Topic(AlertKey alert, String action) {}
}
