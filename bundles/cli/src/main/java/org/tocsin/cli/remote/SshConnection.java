package org.tocsin.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.channel.ChannelExec;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.core.CoreModuleProperties;

/** An SSH client that trusts one host key, ignores ~/.ssh and puts a limit on every wait. */
final class SshConnection implements AutoCloseable {
  private static final String USER = "admin";
  private static final Duration LOGIN_LIMIT = Duration.ofSeconds(20);
  private static final Duration LOOK_INTERVAL = Duration.ofSeconds(1);
  private static final Duration HEARTBEAT = Duration.ofSeconds(5);
  private static final int MISSED_HEARTBEATS = 6;

  private final SshClient client = SshClient.setUpDefaultClient();

  SshConnection(PublicKey hostKey) {
    client.setServerKeyVerifier((session, address, key) -> KeyUtils.compareKeys(hostKey, key));
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.setUserAuthFactories(List.of(UserAuthPasswordFactory.INSTANCE));
    CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, HEARTBEAT);
    CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(client, MISSED_HEARTBEATS);
    client.start();
  }

  /** Runs a line as if in this working directory, and returns its exit code. */
  int execute(
      InetSocketAddress address,
      String password,
      String line,
      Duration limit,
      PrintStream out,
      PrintStream err)
      throws IOException, RemoteException, InterruptedException {
    Map<String, String> environment = Map.of("TOCSIN_CWD", Path.of("").toAbsolutePath().toString());
    try (ClientSession session = connect(address)) {
      logIn(session, password);
      try (ChannelExec channel = session.createExecChannel(line, UTF_8, null, environment)) {
        channel.setOut(new EndMark(new Uncoloured(out), channel::getInvertedIn));
        channel.setErr(new Uncoloured(err));
        channel.open().verify(LOGIN_LIMIT);
        return awaitExit(channel, limit, out);
      }
    }
  }

  /** Karaf opens its SSH port in the background, so a server that has just started may refuse. */
  private ClientSession connect(InetSocketAddress address)
      throws IOException, RemoteException, InterruptedException {
    Patience patience = new Patience(LOGIN_LIMIT);
    while (true) {
      try {
        return client.connect(USER, address).verify(LOGIN_LIMIT).getSession();
      } catch (IOException e) {
        boolean refused = e instanceof ConnectException || e.getCause() instanceof ConnectException;
        if (!refused) {
          throw e;
        }
        if (!patience.remains()) {
          throw new RemoteException(
              "the server does not listen on port "
                  + address.getPort()
                  + ": see data/log/karaf.log",
              e);
        }
      }
    }
  }

  private static void logIn(ClientSession session, String password)
      throws IOException, RemoteException {
    session.addPasswordIdentity(password);
    try {
      session.auth().verify(LOGIN_LIMIT);
    } catch (SshException e) {
      throw new RemoteException(
          switch (e.getDisconnectCode()) {
            case SshConstants.SSH2_DISCONNECT_NO_MORE_AUTH_METHODS_AVAILABLE ->
                "the server refused the token: check TOCSIN_TOKEN, or else var/admin.token";
            case SshConstants.SSH2_DISCONNECT_HOST_KEY_NOT_VERIFIABLE ->
                "the server's host key is not the one in var/host.key.pub";
            default -> "cannot log in to the server: " + e.getMessage();
          },
          e);
    }
  }

  private static int awaitExit(ChannelExec channel, Duration limit, PrintStream out)
      throws RemoteException {
    long start = System.nanoTime();
    while (channel
        .waitFor(Set.of(ClientChannelEvent.CLOSED), LOOK_INTERVAL)
        .contains(ClientChannelEvent.TIMEOUT)) {
      // The JVM ignores SIGPIPE, so nothing else would end `tocsin watch | head`.
      if (out.checkError()) {
        throw new RemoteException("standard output was closed before the command ended");
      }
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0) {
        throw new RemoteException(
            "the command did not end within " + limit.toMinutes() + " minutes");
      }
    }
    Integer status = channel.getExitStatus();
    if (status == null) {
      throw new RemoteException("the connection was lost before the command ended");
    }
    return status;
  }

  @Override
  public void close() {
    client.stop();
  }
}
