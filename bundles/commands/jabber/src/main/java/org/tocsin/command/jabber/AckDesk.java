package org.tocsin.command.jabber;

import java.util.Optional;
import java.util.function.Supplier;
import org.jxmpp.jid.EntityBareJid;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.intake.UnavailableException;

/** Decides who may acknowledge what, and what they are told. */
final class AckDesk {
  private static final Logger LOG = LoggerFactory.getLogger(AckDesk.class);

  private final JabberSettings.Acknowledgers allowed;
  private final Supplier<Optional<Acknowledgements>> service;

  AckDesk(JabberSettings.Acknowledgers allowed, Supplier<Optional<Acknowledgements>> service) {
    this.allowed = allowed;
    this.service = service;
  }

  /** Tells whether a request from this address is worth an answer. */
  boolean hears(EntityBareJid sender) {
    return allowed.recipients() || allowed.listed().contains(sender);
  }

  /** Acts on a request from a person's own address, never a room's, and returns the answer. */
  String answer(EntityBareJid sender, AckRequest request) {
    String code = request.code();
    try {
      Acknowledgements alerts =
          service.get().orElseThrow(() -> new UnavailableException("the server is not ready"));
      if (!allowed.listed().contains(sender) && !wasNotified(sender, code, alerts)) {
        return "Not acknowledged: no open alert that was sent to you has the code " + code + ".";
      }
      return alerts
          .acknowledge(code, JabberCommand.NAME + ":" + sender, request.reason())
          .map(alert -> "Acknowledged: " + alert)
          .orElse("Not acknowledged: no open alert has the code " + code + ".");
    } catch (UnavailableException e) {
      LOG.warn("Cannot acknowledge {} for {}: {}", code, sender, e.getMessage());
      return "Not acknowledged: try again in a moment.";
    }
  }

  private boolean wasNotified(EntityBareJid sender, String code, Acknowledgements alerts)
      throws UnavailableException {
    return allowed.recipients()
        && alerts.notified(code, JabberCommand.NAME).stream()
            .flatMap(recipient -> XmppText.address(recipient).stream())
            .anyMatch(recipient -> recipient.asEntityBareJid().equals(sender));
  }
}
