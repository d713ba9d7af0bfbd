package org.tocsin.command.jabber;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jxmpp.jid.EntityBareJid;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Setting;

/**
 * The settings, checked. The passwords are still as written, to be resolved at each use.
 *
 * @param server empty to find the server through DNS
 */
record JabberSettings(
    EntityBareJid account,
    String password,
    Optional<Endpoint> server,
    Security security,
    String caFile,
    String nick,
    String roomPassword,
    Acknowledgers acknowledgers) {

  enum Security {
    STARTTLS,
    NONE
  }

  /**
   * Who may acknowledge.
   *
   * @param listed those who may acknowledge any alert
   * @param recipients whether anyone may acknowledge an alert that was sent to them directly
   */
  record Acknowledgers(Set<EntityBareJid> listed, boolean recipients) {
    boolean exist() {
      return recipients || !listed.isEmpty();
    }
  }

  static JabberSettings of(JabberConfig config) throws IOException {
    if (config.account().isBlank() || config.password().isEmpty()) {
      throw new IOException("set account and password in org.tocsin.command.jabber.cfg");
    }
    Setting host = new Setting("host", config.host());
    int port = new Setting("port", config.port()).port();
    EntityBareJid account = address(new Setting("account", config.account()));
    boolean byDns = host.text().isEmpty() && port == 5222;
    return new JabberSettings(
        account,
        config.password(),
        byDns ? Optional.empty() : Optional.of(host.or(account.getDomain().toString()).host(port)),
        new Setting("security", config.security()).choice(Security.class),
        config.ca__file().strip(),
        new Setting("nick", config.nick()).or("tocsin").text(),
        config.room__password(),
        acknowledgers(config.acknowledge__from()));
  }

  /** Leaves out the passwords. */
  @Override
  public String toString() {
    return account.toString();
  }

  private static Acknowledgers acknowledgers(String list) throws IOException {
    Set<EntityBareJid> listed = new HashSet<>();
    boolean recipients = false;
    for (String item : list.split("[,\\s]+", -1)) {
      if (item.equals("recipients")) {
        recipients = true;
      } else if (!item.isEmpty()) {
        listed.add(address(new Setting("acknowledge_from", item)));
      }
    }
    return new Acknowledgers(Set.copyOf(listed), recipients);
  }

  private static EntityBareJid address(Setting setting) throws IOException {
    return XmppText.address(setting.text())
        .filter(address -> address.hasNoResource())
        .orElseThrow(() -> setting.isNot("an address like name@example.org"))
        .asEntityBareJid();
  }
}
