package org.tocsin.command.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import org.tocsin.api.command.Message;

/**
 * Chooses the ids that thread a problem's mails.
 *
 * <p>No mail can take its Message-ID from the problem alone: a message does not say whether it is
 * the first to its recipient, and mailboxes drop a second mail with the same id. So all refer to a
 * root that is never sent, and also to the first alert for as long as that is remembered.
 */
final class Conversations {
  private final FirstAlerts firstAlerts;

  Conversations(FirstAlerts firstAlerts) {
    this.firstAlerts = firstAlerts;
  }

  /** Returns a Message-ID that is the same at every attempt. */
  static String messageId(Message message, String recipient, String domain) {
    return id(message.id() + " " + recipient, domain);
  }

  /** Returns the ids of a mail's ancestors, oldest first, and notes it if it opens the thread. */
  List<String> ancestors(Message message, String recipient, String domain) {
    if (message.kind() == Message.Kind.DIGEST) {
      return List.of();
    }
    String root = id("problem " + message.problem(), domain);
    String own = messageId(message, recipient, domain);
    String thread = id(message.problem() + " " + recipient, domain);
    if (message.kind() == Message.Kind.FIRED) {
      firstAlerts.open(thread, own);
    }
    String first = firstAlerts.of(thread).orElse(own);
    return first.equals(own) ? List.of(root) : List.of(root, first);
  }

  private static String id(String name, String domain) {
    return "<" + UUID.nameUUIDFromBytes(name.getBytes(UTF_8)) + "@" + domain + ">";
  }
}
