package org.tocsin.command.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.tocsin.command.support.Failures;

/** Reads mail addresses into the ASCII form that every server takes. */
final class Addresses {
  private Addresses() {}

  /** Reads one {@code user@domain}, with or without a name. */
  static InternetAddress parse(String text) throws AddressException {
    InternetAddress parsed = new InternetAddress(text);
    String address = parsed.getAddress();
    int at = address.lastIndexOf('@');
    if (at < 1 || parsed.isGroup() || !address.substring(0, at).matches("[ -~]+")) {
      throw new AddressException("expected user@domain, with the user in ASCII");
    }
    try {
      String ascii = address.substring(0, at + 1) + IDN.toASCII(address.substring(at + 1));
      InternetAddress encoded = new InternetAddress(ascii, parsed.getPersonal(), UTF_8.name());
      encoded.validate();
      return encoded;
    } catch (UnsupportedEncodingException | IllegalArgumentException e) {
      throw new AddressException(Failures.describe(e));
    }
  }

  static String domainOf(InternetAddress address) {
    return address.getAddress().substring(address.getAddress().lastIndexOf('@') + 1);
  }

  /** Returns this machine's name, or {@code localhost} if it has none that mail can carry. */
  static String localHost() {
    return LocalHost.NAME;
  }

  /** Looked up once, on first use, since that is slow when the name server is down. */
  private static final class LocalHost {
    static final String NAME = lookUp();

    private static String lookUp() {
      try {
        String name = InetAddress.getLocalHost().getCanonicalHostName();
        return name.matches("[A-Za-z0-9.-]*[A-Za-z][A-Za-z0-9-]*") ? name : "localhost";
      } catch (UnknownHostException e) {
        return "localhost";
      }
    }
  }
}
