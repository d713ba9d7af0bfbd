package org.tocsin.http.tls;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tocsin.core.text.Names;

/** The keys of {@code etc/org.tocsin.listeners.cfg} that start with {@code https_}. */
record HttpsSettings(String address, int port, Path certificate, Path key) {
  private static final String FILE = "org.tocsin.listeners.cfg";
  private static final int MAX_PORT = 65_535;

  /**
   * Reads them; empty if none is set.
   *
   * @param home where a relative path starts
   */
  static Optional<HttpsSettings> read(Map<String, ?> settings, Path home) throws TlsException {
    if (settings.keySet().stream().noneMatch(key -> key.startsWith("https_"))) {
      return Optional.empty();
    }
    String certificate = text(settings, "https_cert_file", "");
    if (certificate.isEmpty()) {
      throw new TlsException(FILE, "https_cert_file is not set");
    }
    String port = text(settings, "https_port", "8443");
    if (!port.matches("[1-9][0-9]{0,4}") || Integer.parseInt(port) > MAX_PORT) {
      throw new TlsException(
          FILE, "https_port must be from 1 to " + MAX_PORT + ", not " + Names.quote(port));
    }
    try {
      return Optional.of(
          new HttpsSettings(
              text(settings, "https_host", "127.0.0.1"),
              Integer.parseInt(port),
              home.resolve(certificate),
              home.resolve(text(settings, "https_key_file", certificate))));
    } catch (InvalidPathException e) {
      throw new TlsException(FILE, String.valueOf(e.getMessage()), e);
    }
  }

  private static String text(Map<String, ?> settings, String key, String usual) {
    String text = Objects.toString(settings.get(key), "").strip();
    return text.isEmpty() ? usual : text;
  }
}
