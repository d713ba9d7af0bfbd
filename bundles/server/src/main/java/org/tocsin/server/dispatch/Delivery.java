package org.tocsin.server.dispatch;

import java.util.Comparator;

/** A pending notification on its way to one recipient. */
final class Delivery {
  static final Comparator<Delivery> BY_TURN =
      Comparator.comparingLong(delivery -> delivery.parcel.turn);
  private static final Comparator<Delivery> BY_AGE =
      Comparator.comparingLong((Delivery delivery) -> delivery.parcel.order)
          .thenComparing(delivery -> delivery.recipient);
  static final Comparator<Delivery> BY_URGENCY =
      Comparator.comparing(
              (Delivery delivery) -> delivery.parcel.notification.decision().priority())
          .reversed()
          .thenComparing(BY_AGE);
  static final Comparator<Delivery> BY_DUE_TIME =
      Comparator.comparingLong((Delivery delivery) -> delivery.dueAt).thenComparing(BY_AGE);

  final Parcel parcel;
  final String recipient;
  final Lane lane;

  /** It must not change while the delivery is in a lane. */
  long dueAt;

  boolean inFlight;

  Delivery(Parcel parcel, String recipient, Lane lane) {
    this.parcel = parcel;
    this.recipient = recipient;
    this.lane = lane;
  }
}
