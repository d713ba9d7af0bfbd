package org.tocsin.command.snmptrap;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import org.osgi.util.converter.Converters;
import org.tocsin.testkit.TestMessage;

final class Fixtures {
  static final String V3 = "version=3\nauth_password=authsecret\nprivacy_password=privsecret";

  private Fixtures() {}

  /** Reads lines as those of the .cfg file. */
  static TrapConfig config(String... lines) throws IOException {
    Properties keys = new Properties();
    keys.load(new StringReader(String.join("\n", lines)));
    return Converters.standardConverter().convert(keys).to(TrapConfig.class);
  }

  static TestMessage to(String target) {
    return TestMessage.to(SnmpTrapCommand.class).field("target", target);
  }
}
