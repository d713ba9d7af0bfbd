package org.tocsin.command.mail;

import java.util.HashMap;
import java.util.Map;
import org.osgi.util.converter.Converters;
import org.tocsin.testkit.TestMessage;

/** Builds the Commands and messages of these tests. */
final class Mails {
  private Mails() {}

  /** Returns settings for a port on loopback, with more given as key, value, key, value. */
  static MailConfig config(int port, String... more) {
    Map<String, String> keys =
        new HashMap<>(
            Map.of(
                "host",
                "127.0.0.1",
                "port",
                "" + port,
                "from",
                "tocsin@example.org",
                "helo_name",
                "localhost"));
    for (int i = 0; i < more.length; i += 2) {
      keys.put(more[i], more[i + 1]);
    }
    return Converters.standardConverter().convert(keys).to(MailConfig.class);
  }

  static TestMessage to(String address) {
    return TestMessage.to(MailCommand.class).field("to", address);
  }
}
