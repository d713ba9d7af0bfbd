package org.tocsin.server.dispatch;

import java.util.List;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Digest;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;

/** One call of a Command, for one delivery or as a digest of several. */
final class Send {
  final CommandSpec command;
  final Lane.Taken taken;
  final List<Delivery> deliveries;

  /** The most severe first. They are the only part that a sending thread may read. */
  private final List<Notification> notifications;

  private final String recipient;

  Send(CommandSpec command, Lane.Taken taken, List<Delivery> deliveries) {
    this.command = command;
    this.taken = taken;
    this.deliveries = deliveries;
    notifications = deliveries.stream().map(delivery -> delivery.parcel.notification).toList();
    recipient = deliveries.get(0).recipient;
  }

  Notification first() {
    return notifications.get(0);
  }

  boolean isDigest() {
    return notifications.size() > 1;
  }

  Consignment consignment(Draft draft, Charts charts) {
    return new Consignment(draft, recipient, isDigest() ? Digest.of(notifications) : null, charts);
  }

  Message message(Draft draft, Charts charts) {
    return consignment(draft, charts).message();
  }
}
