package org.tocsin.server.dispatch;

import java.util.Optional;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;

/** The fact that an action's fallback was told of a problem, and so is owed its recovery. */
record Handover(AlertKey alert, Problem problem, String action) {

  /** Returns the handover that a notification is, if it is a firing on a fallback. */
  static Optional<Handover> madeBy(Notification notification) {
    Decision decision = notification.decision();
    return Optional.ofNullable(notification.standsInFor())
        .filter(action -> decision.kind() == Message.Kind.FIRED)
        .map(action -> new Handover(decision.alert(), decision.problem(), action));
  }

  /** Returns the handover that a recovery would have to follow. */
  static Handover before(Notification recovery) {
    Decision decision = recovery.decision();
    return new Handover(decision.alert(), decision.problem(), recovery.route().action());
  }
}
