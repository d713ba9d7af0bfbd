package org.tocsin.command.jabber;

import java.util.HashMap;
import java.util.Map;
import org.osgi.util.converter.Converters;
import org.tocsin.peers.Prosody;
import org.tocsin.testkit.TestMessage;

final class Fixtures {
  private Fixtures() {}

  /** Returns settings that log in to this server, with some changed. */
  static JabberConfig config(Prosody server, Map<String, Object> changes) {
    Map<String, Object> keys = new HashMap<>();
    keys.put("account", Prosody.ACCOUNT);
    keys.put("password", Prosody.PASSWORD);
    keys.put("host", "127.0.0.1");
    keys.put("port", server.port());
    keys.put("ca_file", server.certificate().toString());
    keys.putAll(changes);
    return Converters.standardConverter().convert(keys).to(JabberConfig.class);
  }

  static TestMessage message(String to, String text) {
    return TestMessage.to(JabberCommand.class).field("to", to).field("message", text);
  }
}
