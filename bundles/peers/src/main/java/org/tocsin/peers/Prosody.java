package org.tocsin.peers;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Prosody, serving {@code localhost} over STARTTLS, with rooms at {@code muc.localhost}. It needs
 * the package prosody; {@link XmppUser} plays the people.
 */
public final class Prosody implements AutoCloseable {
  /** The account for Tocsin. */
  public static final String ACCOUNT = "alert@localhost";

  /** Two accounts for people. */
  public static final String ON_CALL = "oncall@localhost";

  public static final String STRANGER = "stranger@localhost";

  /** The password of every account. */
  public static final String PASSWORD = "xmpp-secret";

  /** The room that every {@link XmppUser} enters. It lasts while someone is in it. */
  public static final String ROOM = "ops@muc.localhost";

  private static final String SCRIPT =
      """
      mkdir -p data/localhost/accounts certs
      for user in alert oncall stranger; do
        echo "return { password = '$PASSWORD' }" > data/localhost/accounts/$user.dat
      done
      cat > prosody.cfg.lua <<CONF
      run_as_root = true; data_path = "$PWD/data"; log = { info = "*console" }
      interfaces = { "127.0.0.1" }; c2s_ports = { $PORT }; c2s_require_encryption = true
      modules_enabled = { "roster", "saslauth", "tls", "disco", "ping" }
      modules_disabled = { "s2s", "s2s_auth_certs" }
      authentication = "internal_plain"; network_settings = { nagle = false }
      ssl = { key = "$PWD/key.pem", certificate = "$PWD/cert.pem" }
      VirtualHost "localhost"
      VirtualHost "uncertified.localhost"
      Component "muc.localhost" "muc"
        muc_room_locking = false
      CONF
      exec prosody -F --config "$PWD/prosody.cfg.lua"
      """;

  private final Path folder;
  private final int port;
  private PeerProcess process;

  private Prosody(Path folder) throws IOException {
    this.folder = folder;
    port = PeerProcess.freePort();
    PeerProcess.certificate(folder);
    process = launch();
  }

  /** Starts the server in an empty folder. */
  public static Prosody start(Path folder) throws IOException {
    return new Prosody(folder);
  }

  /** Starts the server again on the same port, stopping it first if it runs. */
  public void restart() throws IOException {
    process.close();
    process = launch();
  }

  /** Logs a person in, and waits until they are in the {@link #ROOM}. */
  public XmppUser logIn(String address) throws IOException {
    return new XmppUser(folder, port, address);
  }

  public int port() {
    return port;
  }

  /** Returns the PEM file that a client must trust. It does not name uncertified.localhost. */
  public Path certificate() {
    return folder.resolve("cert.pem");
  }

  /** Makes the server hang, with its connections open, until {@link #thaw}. */
  public void freeze() throws IOException {
    signal("STOP");
  }

  public void thaw() throws IOException {
    signal("CONT");
  }

  @Override
  public void close() {
    process.close();
  }

  private void signal(String name) throws IOException {
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().onExit().join();
  }

  private PeerProcess launch() throws IOException {
    return PeerProcess.start(folder, "PORT=" + port + " PASSWORD=" + PASSWORD + "\n" + SCRIPT)
        .awaitReady(peer -> PeerProcess.accepts(port));
  }
}
