package org.tocsin.command.jabber;

import java.time.Duration;
import java.util.Optional;
import org.jivesoftware.smack.SmackException;
import org.jivesoftware.smack.StanzaListener;
import org.jivesoftware.smack.XMPPException;
import org.jivesoftware.smack.packet.Message;
import org.jivesoftware.smack.packet.Stanza;
import org.jivesoftware.smackx.muc.packet.MUCUser;
import org.jxmpp.jid.EntityBareJid;
import org.jxmpp.jid.Jid;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Countdown;

/** Hears {@code ack CODE} and answers it. Nothing else is answered, so two robots cannot loop. */
final class Replies implements StanzaListener {
  private static final Logger LOG = LoggerFactory.getLogger(Replies.class);
  private static final Duration DISCOVERY_LIMIT = Duration.ofSeconds(5);

  private final Session session;
  private final EntityBareJid account;
  private final AckDesk desk;

  Replies(Session session, EntityBareJid account, AckDesk desk) {
    this.session = session;
    this.account = account;
    this.desk = desk;
  }

  @Override
  public void processStanza(Stanza stanza) throws InterruptedException {
    Message message = (Message) stanza;
    Jid from = message.getFrom();
    Optional<AckRequest> request =
        Optional.ofNullable(message.getBody()).flatMap(AckRequest::parse);
    if (request.isEmpty() || from == null || !from.isEntityJid()) {
      return;
    }
    try {
      switch (message.getType()) {
        case groupchat ->
            say(from.asBareJid(), Message.Type.groupchat, useOwnAddress(request.get()));
        case chat, normal -> answer(message, from.asEntityBareJidOrThrow(), request.get());
        case error, headline -> LOG.debug("Ignored a bounce or headline from {}", from);
      }
    } catch (SmackException | XMPPException e) {
      LOG.warn("Cannot answer {}: {}", from, e.getMessage());
    }
  }

  private void answer(Message message, EntityBareJid sender, AckRequest request)
      throws SmackException, XMPPException, InterruptedException {
    if (!desk.hears(sender)) {
      LOG.info("Ignored 'ack {}' from {}, who is not in acknowledge_from", request.code(), sender);
      return;
    }
    // A private message through a room comes from the room's address, whoever wrote it.
    boolean throughRoom =
        MUCUser.from(message) != null
            || session.hostsRooms(sender.asDomainBareJid(), new Countdown(DISCOVERY_LIMIT));
    say(
        message.getFrom(),
        Message.Type.chat,
        throughRoom ? useOwnAddress(request) : desk.answer(sender, request));
  }

  private String useOwnAddress(AckRequest request) {
    return "Not acknowledged: a nickname does not say who you are. Write to "
        + account
        + ": ack "
        + request.code();
  }

  private void say(Jid to, Message.Type type, String text)
      throws SmackException, InterruptedException {
    Body body = new Body(XmppText.body(text));
    session.send(
        session.stanzas().buildMessageStanza().to(to).ofType(type).addExtension(body).build());
  }
}
