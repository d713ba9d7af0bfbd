package org.tocsin.command.ssh;

import java.io.IOException;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;

/** Decides whether what an operator has confirmed is enough to trust the key that a host shows. */
final class HostTrust {
  private static final Logger LOG = LoggerFactory.getLogger(HostTrust.class);
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  /**
   * What the operator has confirmed.
   *
   * @param fingerprint the key that is expected, or empty
   * @param anyFirstKey whether any key will do for a host that has none on file
   * @param replace whether the expected key may take the place of others
   */
  record Consent(String fingerprint, boolean anyFirstKey, boolean replace) {}

  private final KnownHosts knownHosts;

  HostTrust(KnownHosts knownHosts) {
    this.knownHosts = knownHosts;
  }

  /**
   * Returns a line that says that the host is trusted.
   *
   * @throws IOException if it is not; the message shows the key and says what to do
   */
  String trust(String address, Consent consent) throws IOException, InterruptedException {
    Endpoint host =
        Endpoint.parse(address, Target.DEFAULT_PORT)
            .orElseThrow(() -> new IOException("'" + address + "' is not HOST[:PORT]"));
    KnownKeys known = knownHosts.keysOf(host);
    HostKey key = fetch(host, known);
    String shown = host + " has the key " + key;
    boolean confirmed = consent.fingerprint().equals(key.fingerprint());
    if (!confirmed && !consent.fingerprint().isEmpty()) {
      throw new IOException(shown + ", not " + consent.fingerprint() + ". Nothing was changed.");
    }
    KnownKeys.Verdict verdict = known.judge(key);
    if (verdict == KnownKeys.Verdict.TRUSTED) {
      return shown + ", which is already trusted.";
    }
    if (verdict == KnownKeys.Verdict.REVOKED) {
      throw new IOException(shown + ", which is revoked.");
    }
    String howTo =
        " Compare it with what `ssh-keygen -lf` prints on that host for its key in /etc/ssh,"
            + " then repeat this command with --fingerprint FINGERPRINT";
    if (verdict == KnownKeys.Verdict.CHANGED && !(confirmed && consent.replace())) {
      throw new IOException(
          shown + ", which has CHANGED from " + known.trusted() + "." + howTo + " --replace");
    }
    if (!confirmed && !consent.anyFirstKey()) {
      throw new IOException(shown + ", which is not trusted yet." + howTo);
    }
    knownHosts.trust(host, key);
    LOG.info("{}, which is now trusted in place of {}", shown, known.trusted());
    return shown + ", which is now trusted.";
  }

  private static HostKey fetch(Endpoint host, KnownKeys known)
      throws IOException, InterruptedException {
    try (Connection connection = new Connection(known, new Countdown(TIME_LIMIT))) {
      // The user's name is never sent, as there is no login.
      return connection.open(new Target("nobody", host)).key();
    } catch (IOException e) {
      throw new IOException(host + ": " + Failures.describe(e), e);
    }
  }
}
