package org.tocsin.command.mail;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.Set;
import org.tocsin.command.mail.Server.Security;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Setting;

/** The checked settings. An empty {@code from} or {@code heloName} goes by this machine's name. */
record Settings(Server server, Login login, String from, String heloName) {
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

  /**
   * Checks the keys and fills in their defaults, without any I/O.
   *
   * @throws IOException naming the key that is wrong
   */
  static Settings of(MailConfig config) throws IOException {
    String host = config.host().strip();
    String username = config.username().strip();
    Security security = security(config);
    Server server =
        new Server(
            host.isEmpty() ? "localhost" : host,
            new Setting("port", config.port()).or(Integer.toString(security.usualPort)).port(),
            security,
            config.ca__file().strip());
    String from = config.from().isBlank() && username.contains("@") ? username : config.from();
    return new Settings(server, login(username, config), from.strip(), config.helo__name().strip());
  }

  /**
   * Returns the settings for a message that may name its own server, or empty if that is not {@code
   * host[:port]}. Only the configured host and port are ever given the login.
   */
  Optional<Settings> via(String named) {
    boolean configured =
        named.isEmpty()
            || Endpoint.parse(named, server.port())
                .filter(
                    to -> to.host().equalsIgnoreCase(server.host()) && to.port() == server.port())
                .isPresent();
    if (configured) {
      return Optional.of(this);
    }
    return Endpoint.parse(named, Security.NONE.usualPort)
        .map(to -> new Server(to.host(), to.port(), Security.usualOn(to.port()), server.caFile()))
        .map(other -> new Settings(other, new Login.Anonymous(), from, heloName));
  }

  private static Security security(MailConfig config) throws IOException {
    String name = config.security().strip();
    if (name.isEmpty()) {
      String port = config.port().strip();
      if (port.equals("465")) {
        return Security.TLS;
      }
      // A password crosses the network in the clear only if the operator says so.
      return port.equals("587") || !config.username().isBlank() ? Security.STARTTLS : Security.NONE;
    }
    return new Setting("security", name).choice(Security.class);
  }

  private static Login login(String username, MailConfig config) throws IOException {
    boolean oauth = !config.oauth__token__url().isBlank();
    if (!oauth && config.password().isEmpty()) {
      if (!username.isEmpty()) {
        throw new IOException("username: needs password or oauth_token_url");
      }
      return new Login.Anonymous();
    }
    if (username.isEmpty()) {
      throw new IOException("username: needed with password or oauth_token_url");
    }
    if (!oauth) {
      return new Login.Password(username, config.password());
    }
    if (config.oauth__client__id().isBlank()) {
      throw new IOException("oauth_client_id: needed with oauth_token_url");
    }
    return new Login.OAuth(
        username,
        tokenUrl(config.oauth__token__url().strip()),
        config.oauth__client__id().strip(),
        config.oauth__client__secret().strip(),
        config.oauth__scope().strip(),
        config.oauth__refresh__token().strip());
  }

  private static URI tokenUrl(String text) throws IOException {
    try {
      URI url = new URI(text);
      String host = url.getHost();
      if (host != null
          && ("https".equals(url.getScheme())
              || ("http".equals(url.getScheme()) && LOOPBACK.contains(host)))) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw new IOException("oauth_token_url: " + e.getReason());
    }
    throw new IOException("oauth_token_url: expected https://, or http:// on this machine");
  }
}
