package org.tocsin.command.syslog;

import java.io.IOException;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Setting;

/**
 * The settings, checked, with the defaults that depend on one another filled in.
 *
 * @param hostname empty for this machine's own
 */
record SyslogSettings(
    Endpoint server,
    Transport transport,
    Framing framing,
    String caFile,
    Format format,
    Facility facility,
    String hostname,
    String appName,
    int enterpriseNumber,
    int maxLength,
    TooLong tooLong) {

  enum Transport {
    UDP,
    TCP,
    TLS
  }

  enum Framing {
    OCTET_COUNTING,
    NEWLINE
  }

  enum Format {
    RFC5424,
    RFC3164
  }

  enum TooLong {
    CUT,
    REJECT
  }

  static SyslogSettings of(SyslogConfig config) throws IOException {
    Transport transport = new Setting("transport", config.transport()).choice(Transport.class);
    Format format = new Setting("format", config.format()).choice(Format.class);
    int port =
        new Setting("port", config.port()).or(transport == Transport.TLS ? "6514" : "514").port();
    String datagramLimit = format == Format.RFC3164 ? "1024" : "2048";
    return new SyslogSettings(
        new Setting("host", config.host()).host(port),
        transport,
        new Setting("framing", config.framing()).choice(Framing.class),
        config.ca__file().strip(),
        format,
        new Setting("facility", config.facility()).choice(Facility.class),
        word(new Setting("hostname", config.hostname()), 255),
        word(new Setting("app_name", config.app__name()).or("tocsin"), 32),
        new Setting("enterprise_number", config.enterprise__number()).number(1, Integer.MAX_VALUE),
        new Setting("max_length", config.max__length())
            .or(transport == Transport.UDP ? datagramLimit : "8000")
            .number(1024, 65_000),
        new Setting("too_long", config.too__long()).choice(TooLong.class));
  }

  /** Tells whether a record can hold a line break without being read as two. */
  boolean carriesLineBreaks() {
    return format == Format.RFC5424
        && (transport == Transport.UDP || framing == Framing.OCTET_COUNTING);
  }

  private static String word(Setting setting, int maxLength) throws IOException {
    if (setting.text().length() > maxLength || !setting.text().matches("[!-~]*")) {
      throw setting.isNot("one word of at most " + maxLength + " ASCII characters");
    }
    return setting.text();
  }
}
