package org.tocsin.command.jabber;

import java.util.Optional;
import java.util.regex.Pattern;
import org.jxmpp.jid.EntityJid;
import org.jxmpp.jid.impl.JidCreate;
import org.jxmpp.jid.parts.Resourcepart;
import org.tocsin.command.support.Utf8;

/** Makes text safe to send. A server answers one character that XML forbids by hanging up. */
final class XmppText {
  /** Even when every character is escaped, this is within the usual limit of 64 KiB a stanza. */
  static final int MAX_BODY_BYTES = 8000;

  private static final int MAX_NICK_BYTES = 64;

  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");
  private static final Pattern ADDRESS =
      Pattern.compile("[^\\s\\p{C}@/]+@[^\\s\\p{C}@/]+(?:/\\P{C}+)?");

  private XmppText() {}

  static String body(String text) {
    return Utf8.cut(NOT_XML.matcher(text).replaceAll("\uFFFD"), MAX_BODY_BYTES);
  }

  /** Returns the nickname, or empty if nothing usable is left of it. */
  static Optional<Resourcepart> nick(String text) {
    String clean = Utf8.cut(text.replaceAll("\\p{C}", "").strip(), MAX_NICK_BYTES);
    return clean.isEmpty() ? Optional.empty() : Optional.ofNullable(Resourcepart.fromOrNull(clean));
  }

  /** Reads {@code name@domain[/resource]}. */
  static Optional<EntityJid> address(String text) {
    return ADDRESS.matcher(text).matches()
        ? Optional.ofNullable(JidCreate.entityFromOrNull(text))
        : Optional.empty();
  }
}
