package org.tocsin.command.jabber;

import java.util.EnumSet;
import java.util.Set;
import org.jivesoftware.smack.packet.StanzaError;
import org.jivesoftware.smack.packet.StanzaError.Condition;
import org.jxmpp.jid.Jid;
import org.tocsin.api.command.Outcome;

/** Says what a server's error means for a message. */
final class StanzaErrors {
  /** Servers mark these as final, though they end when a server or a link comes back. */
  private static final Set<Condition> PASSING =
      EnumSet.of(
          Condition.remote_server_not_found,
          Condition.remote_server_timeout,
          Condition.internal_server_error,
          Condition.resource_constraint,
          Condition.recipient_unavailable,
          Condition.conflict);

  private StanzaErrors() {}

  static boolean isPassing(StanzaError error) {
    return error.getType() == StanzaError.Type.WAIT || PASSING.contains(error.getCondition());
  }

  static Outcome outcome(Jid recipient, StanzaError error) {
    String words = error.getDescriptiveText();
    String detail = recipient + ": " + error.getCondition() + (words == null ? "" : ": " + words);
    return isPassing(error) ? Outcome.retryLater(detail) : Outcome.rejected(detail);
  }
}
