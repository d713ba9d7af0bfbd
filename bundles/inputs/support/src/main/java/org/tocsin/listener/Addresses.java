package org.tocsin.listener;

import java.io.IOException;
import java.util.Optional;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Setting;

/** The keys {@code host} and {@code port}, which every listener has. */
public final class Addresses {
  private Addresses() {}

  /** Returns where to listen, or empty if there is no port. */
  public static Optional<Endpoint> configured(String host, String port) throws IOException {
    if (port.isBlank()) {
      return Optional.empty();
    }
    int number = new Setting("port", port).port();
    return Optional.of(new Setting("host", host).or("127.0.0.1").host(number));
  }
}
