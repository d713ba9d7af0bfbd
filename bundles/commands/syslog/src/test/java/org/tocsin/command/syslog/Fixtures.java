package org.tocsin.command.syslog;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import org.osgi.util.converter.Converters;
import org.tocsin.testkit.TestMessage;

final class Fixtures {
  private Fixtures() {}

  /** Reads lines as those of the .cfg file. */
  static SyslogConfig config(String... lines) throws IOException {
    Properties keys = new Properties();
    keys.load(new StringReader(String.join("\n", lines)));
    return Converters.standardConverter().convert(keys).to(SyslogConfig.class);
  }

  static TestMessage saying(String text) {
    return TestMessage.to(SyslogCommand.class).field("message", text);
  }
}
