package org.tocsin.server.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Route;
import org.tocsin.store.Attempt;
import org.tocsin.store.Owed;

/** A pending notification. */
final class Parcel {
  final long order;
  final Map<String, Standing> standings;

  /** One for each recipient; none until its Command has been seen and could say who they are. */
  final List<Delivery> deliveries = new ArrayList<>(1);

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

  boolean isInFlight() {
    return deliveries.stream().anyMatch(delivery -> delivery.inFlight);
  }

  boolean canFallBack() {
    return !fellBack && notification.routes().size() > 1;
  }
}
