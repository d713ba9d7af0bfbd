package org.tocsin.command.ssh;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.future.AuthFuture;
import org.apache.sshd.client.future.ConnectFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.NamedFactory;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.future.SshFuture;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionListener;
import org.apache.sshd.common.signature.Signature;
import org.apache.sshd.core.CoreModuleProperties;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Failures;

/**
 * One connection, with a client of its own, so that nothing outlives it or is shared with Karaf's
 * shell. It goes no further than the key exchange unless the host's key is trusted.
 */
final class Connection implements AutoCloseable {
  private final SshClient client = SshClient.setUpDefaultClient();
  private final CompletableFuture<HostKey> offered = new CompletableFuture<>();
  private final Countdown countdown;

  /** A session, and the key with which its host has signed. */
  record Greeting(ClientSession session, HostKey key) {}

  Connection(KnownKeys known, Countdown countdown) {
    this.countdown = countdown;
    // Left alone, the client reads ~/.ssh/config, offers the account's keys and trusts any host.
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    client.setServerKeyVerifier(
        (session, address, publicKey) -> {
          HostKey key = HostKey.of(publicKey);
          offered.complete(key);
          return known.judge(key) == KnownKeys.Verdict.TRUSTED;
        });
    client.setSignatureFactories(knownTypesFirst(client.getSignatureFactories(), known));
    client.addSessionListener(new EarlyEnd());
    CoreModuleProperties.NIO_WORKERS.set(client, 1);
    CoreModuleProperties.IDLE_TIMEOUT.set(client, Duration.ZERO);
    CoreModuleProperties.STOP_WAIT_TIME.set(client, Duration.ofSeconds(2));
  }

  /** Connects, and waits until the host has shown its key. */
  Greeting open(Target target) throws IOException, InterruptedException {
    client.start();
    ConnectFuture connecting = client.connect(target.user(), target.host().resolve());
    await(connecting, "the connection");
    if (!connecting.isConnected()) {
      throw new IOException(Failures.describe(connecting.getException()));
    }
    try {
      HostKey key = offered.get(countdown.millisLeft(), TimeUnit.MILLISECONDS);
      return new Greeting(connecting.getSession(), key);
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw new IOException(Failures.describe(cause), cause);
    } catch (TimeoutException e) {
      throw new SocketTimeoutException("the key exchange timed out");
    }
  }

  /** Returns false if the host has refused every credential. */
  boolean logIn(ClientSession session, Credentials credentials)
      throws IOException, InterruptedException {
    credentials.offerTo(session);
    AuthFuture login = session.auth();
    await(login, "the login");
    return login.isSuccess();
  }

  /** Waits for a step to end, well or badly. MINA SSHD's own waits hide an interrupt. */
  <T extends SshFuture<T>> void await(T step, String name)
      throws SocketTimeoutException, InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    step.addListener(ended -> done.countDown());
    if (!done.await(countdown.millisLeft(), TimeUnit.MILLISECONDS)) {
      throw new SocketTimeoutException(name + " timed out");
    }
  }

  @Override
  public void close() {
    client.stop();
  }

  /** A host has keys of several types, and shows the first that the client asks for. */
  private static List<NamedFactory<Signature>> knownTypesFirst(
      List<NamedFactory<Signature>> algorithms, KnownKeys known) {
    return algorithms.stream()
        .filter(algorithm -> !KeyUtils.isCertificateAlgorithm(algorithm.getName()))
        .sorted(
            Comparator.comparing(
                algorithm -> !known.hasType(KeyUtils.getCanonicalKeyType(algorithm.getName()))))
        .toList();
  }

  /** Ends the wait for a key that will not come. */
  private final class EarlyEnd implements SessionListener {
    @Override
    public void sessionException(Session session, Throwable cause) {
      offered.completeExceptionally(cause);
    }

    @Override
    public void sessionDisconnect(
        Session session, int reason, String words, String language, boolean byUs) {
      offered.completeExceptionally(new IOException(words));
    }

    @Override
    public void sessionClosed(Session session) {
      offered.completeExceptionally(new IOException("the host closed the connection"));
    }
  }
}
