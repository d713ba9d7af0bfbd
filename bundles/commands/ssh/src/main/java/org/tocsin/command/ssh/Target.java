package org.tocsin.command.ssh;

import java.util.Optional;
import org.tocsin.command.support.Endpoint;

/** An account on a host. */
record Target(String user, Endpoint host) {
  static final int DEFAULT_PORT = 22;

  /** Reads {@code [user@]host[:port]}. A user may hold an at sign, as those of a domain do. */
  static Optional<Target> parse(String text, String defaultUser) {
    int at = text.lastIndexOf('@');
    String user = at < 0 ? defaultUser : text.substring(0, at);
    return Endpoint.parse(text.substring(at + 1), DEFAULT_PORT)
        .filter(host -> user.matches("[^\\s\\p{Cc}:]{1,255}"))
        .map(host -> new Target(user, host));
  }

  @Override
  public String toString() {
    return user + "@" + host;
  }
}
