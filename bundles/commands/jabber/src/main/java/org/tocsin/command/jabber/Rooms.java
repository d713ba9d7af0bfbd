package org.tocsin.command.jabber;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jivesoftware.smack.SmackException;
import org.jivesoftware.smack.XMPPException.XMPPErrorException;
import org.jivesoftware.smack.packet.Presence;
import org.jivesoftware.smack.packet.Stanza;
import org.jivesoftware.smack.packet.StanzaError;
import org.jivesoftware.smackx.muc.packet.MUCInitialPresence;
import org.jivesoftware.smackx.muc.packet.MUCUser;
import org.jxmpp.jid.EntityBareJid;
import org.jxmpp.jid.impl.JidCreate;
import org.jxmpp.jid.parts.Resourcepart;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Secrets;

/** The rooms that one session sits in. It has one nickname in each, so senders take turns. */
final class Rooms {
  /** Something that only an occupant may do. It can be tried again after the room refused it. */
  interface Speech {
    void make() throws SmackException, XMPPErrorException, InterruptedException;
  }

  private final Session session;
  private final String password;
  private final Map<EntityBareJid, Lock> turns = new ConcurrentHashMap<>();
  private final Map<EntityBareJid, Resourcepart> seats = new ConcurrentHashMap<>();

  Rooms(Session session, String password) {
    this.session = session;
    this.password = password;
  }

  /** Enters the room under this nickname, if need be, and speaks. */
  void speak(EntityBareJid room, Resourcepart nick, Countdown countdown, Speech speech)
      throws IOException, SmackException, XMPPErrorException, InterruptedException {
    Lock turn = turns.computeIfAbsent(room, key -> new ReentrantLock(true));
    if (!turn.tryLock(countdown.millisLeft(), TimeUnit.MILLISECONDS)) {
      throw new IOException("an earlier message still waits for the room");
    }
    try {
      if (!(nick.equals(seats.get(room)) && speakFromSeat(speech))) {
        seats.remove(room);
        enter(room, nick, countdown);
        seats.put(room, nick);
        speech.make();
      }
    } finally {
      turn.unlock();
    }
  }

  /** Returns false if refused: the seat may be gone, after a kick or a restart of the room. */
  private static boolean speakFromSeat(Speech speech) throws SmackException, InterruptedException {
    try {
      speech.make();
      return true;
    } catch (XMPPErrorException refused) {
      return false;
    }
  }

  private void enter(EntityBareJid room, Resourcepart nick, Countdown countdown)
      throws IOException, SmackException, XMPPErrorException, InterruptedException {
    checkExists(room, countdown);
    String key = Secrets.resolve("room_password", password);
    Presence knock =
        session
            .stanzas()
            .buildPresenceStanza()
            .to(JidCreate.entityFullFrom(room, nick))
            .addExtension(new MUCInitialPresence(key.isEmpty() ? null : key, 0, -1, -1, null))
            .build();
    session
        .send(knock, stanza -> answersKnock(stanza, room))
        .nextResultOrThrow(countdown.millisLeft());
  }

  /** Entering would create a mistyped room, and the message would count as delivered to nobody. */
  private void checkExists(EntityBareJid room, Countdown countdown)
      throws IOException, SmackException, InterruptedException {
    try {
      session.describe(room, countdown);
    } catch (XMPPErrorException e) {
      // Any other refusal is the room's own, and entering will tell.
      if (e.getStanzaError().getCondition() == StanzaError.Condition.item_not_found) {
        throw new IOException("there is no such room");
      }
    }
  }

  private static boolean answersKnock(Stanza stanza, EntityBareJid room) {
    if (!(stanza instanceof Presence presence)
        || presence.getFrom() == null
        || !room.equals(presence.getFrom().asBareJid())) {
      return false;
    }
    MUCUser occupant = MUCUser.from(presence);
    return presence.getType() == Presence.Type.error
        || (presence.isAvailable()
            && occupant != null
            && occupant.getStatus().contains(MUCUser.Status.PRESENCE_TO_SELF_110));
  }
}
