package org.tocsin.store;

import java.util.List;
import org.tocsin.core.message.Notification;

/** A stored notification with its attempts, oldest first. */
public record Owed(Notification notification, Progress progress, List<Attempt> attempts) {

  public static Owed fresh(Notification notification) {
    return new Owed(notification, Progress.PENDING, List.of());
  }
}
