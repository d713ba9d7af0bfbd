package org.tocsin.command.jabber;

import static org.jivesoftware.smack.packet.Message.Type.chat;
import static org.jivesoftware.smack.packet.Message.Type.groupchat;

import java.io.IOException;
import java.util.UUID;
import org.jivesoftware.smack.SmackException;
import org.jivesoftware.smack.StanzaCollector;
import org.jivesoftware.smack.XMPPException.XMPPErrorException;
import org.jivesoftware.smack.filter.StanzaFilter;
import org.jivesoftware.smack.packet.MessageBuilder;
import org.jivesoftware.smack.packet.StandardExtensionElement;
import org.jivesoftware.smack.packet.Stanza;
import org.jivesoftware.smack.packet.StanzaBuilder;
import org.jxmpp.jid.EntityJid;
import org.jxmpp.jid.parts.Resourcepart;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Failures;

/** One attempt to get one message to a person or a room, and to have that confirmed. */
final class Posting {
  private final JabberSettings settings;
  private final Message message;
  private final EntityJid recipient;
  private final Countdown countdown;
  private boolean mayHaveArrived;

  Posting(JabberSettings settings, Message message, EntityJid recipient, Countdown countdown) {
    this.settings = settings;
    this.message = message;
    this.recipient = recipient;
    this.countdown = countdown;
  }

  Outcome post(Session session, Rooms rooms) throws InterruptedException {
    try {
      if (recipient.hasNoResource() && session.hostsRooms(recipient.asDomainBareJid(), countdown)) {
        rooms.speak(recipient.asEntityBareJid(), nick(), countdown, () -> sayInRoom(session));
        return Outcome.delivered("the room " + recipient + " has shown it");
      }
      tell(session);
      return Outcome.delivered(recipient.getDomain() + " has taken it for " + recipient);
    } catch (XMPPErrorException e) {
      return StanzaErrors.outcome(recipient, e.getStanzaError());
    } catch (SmackException | IOException e) {
      String cause =
          e instanceof SmackException.NoResponseException
              ? "no answer in time"
              : Failures.describe(e);
      String detail = recipient + ": " + cause;
      return mayHaveArrived ? Outcome.unknown(detail) : Outcome.retryLater(detail);
    }
  }

  /** A server deals with stanzas in order, so a bounce comes before the answer to a later ping. */
  private void tell(Session session)
      throws SmackException, XMPPErrorException, InterruptedException {
    Stanza line = draft("reply").ofType(chat).build();
    try (StanzaCollector bounces = session.send(line, withIdOf(line))) {
      mayHaveArrived = true;
      session.roundTrip(recipient.asDomainBareJid(), countdown);
      bounces.pollResultOrThrow();
    }
  }

  /** A room sends each message to all its occupants, and so back to the sender. */
  private void sayInRoom(Session session)
      throws SmackException, XMPPErrorException, InterruptedException {
    Stanza line = draft("write to " + settings.account()).ofType(groupchat).build();
    StanzaCollector echoes = session.send(line, withIdOf(line));
    mayHaveArrived = true;
    echoes.nextResultOrThrow(countdown.millisLeft());
  }

  private MessageBuilder draft(String howToAnswer) {
    String field = message.field("message");
    String text = (field.isBlank() ? message.summary() : field).strip();
    String hint =
        message
            .acknowledgementCode()
            .filter(code -> settings.acknowledgers().exist())
            .map(code -> "\nTo acknowledge, " + howToAnswer + ": ack " + code)
            .orElse("");
    // Each attempt has its own stanza id, to match the answer. XEP-0359 carries the lasting one.
    return StanzaBuilder.buildMessage(UUID.randomUUID().toString())
        .to(recipient)
        .addExtension(new Body(XmppText.body(text) + hint))
        .addExtension(
            StandardExtensionElement.builder("origin-id", "urn:xmpp:sid:0")
                .addAttribute("id", message.id())
                .build());
  }

  private Resourcepart nick() throws IOException {
    return XmppText.nick(message.field("nick"))
        .or(() -> XmppText.nick(settings.nick()))
        .orElseThrow(() -> new IOException("nick: '" + settings.nick() + "' is not a nickname"));
  }

  private static StanzaFilter withIdOf(Stanza sent) {
    return answer -> sent.getStanzaId().equals(answer.getStanzaId());
  }
}
