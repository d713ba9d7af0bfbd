package org.tocsin.command.mail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.command.support.Secrets;

/** Keeps the current OAuth access token, and renews it once for all concurrent sends. */
final class AccessTokens {
  private static final Logger LOG = LoggerFactory.getLogger(AccessTokens.class);
  private static final String FILE = "file:";

  private final InstantSource clock;
  private final ReentrantLock lock = new ReentrantLock();
  private Login.@Nullable OAuth owner;
  private String accessToken = "";
  private Instant renewal = Instant.MIN;

  /** Some providers replace the refresh token at each use. This maps the configured to the last. */
  private Map<String, String> successor = Map.of();

  /** Where tokens come from. */
  interface Issuer {
    /** Asks for a token, by client credentials if the refresh token is empty. */
    Grant issue(String refreshToken)
        throws IOException, LoginRefusedException, InterruptedException;
  }

  /** An issuer's answer, whose refresh token is empty unless there is a new one. */
  record Grant(String accessToken, Duration lifetime, String refreshToken) {
    @Override
    public String toString() {
      return "a token for " + lifetime;
    }
  }

  AccessTokens(InstantSource clock) {
    this.clock = clock;
  }

  /**
   * Returns a token with at least a tenth of its life left.
   *
   * @param refused a token that the mail server has just turned down, or the empty string
   */
  String get(Login.OAuth login, Issuer issuer, String refused)
      throws IOException, LoginRefusedException, InterruptedException {
    lock.lockInterruptibly();
    try {
      if (!login.equals(owner)
          || accessToken.equals(refused)
          || !clock.instant().isBefore(renewal)) {
        renew(login, issuer);
      }
      return accessToken;
    } finally {
      lock.unlock();
    }
  }

  private void renew(Login.OAuth login, Issuer issuer)
      throws IOException, LoginRefusedException, InterruptedException {
    String configured = Secrets.resolve("oauth_refresh_token", login.refreshToken());
    String used = successor.getOrDefault(configured, configured);
    Instant asked = clock.instant();
    Grant grant = issuer.issue(used);
    owner = login;
    accessToken = grant.accessToken();
    renewal = asked.plus(grant.lifetime().minus(grant.lifetime().dividedBy(10)));
    if (!used.isEmpty() && !grant.refreshToken().isEmpty() && !grant.refreshToken().equals(used)) {
      successor = Map.of(configured, grant.refreshToken());
      if (login.refreshToken().startsWith(FILE)) {
        save(Path.of(login.refreshToken().substring(FILE.length())), grant.refreshToken());
      }
    }
  }

  private static void save(Path file, String refreshToken) {
    try {
      Path target = file.toRealPath();
      // A temporary file is readable by its owner alone.
      Path draft = Files.createTempFile(target.resolveSibling("."), ".token", null);
      try {
        Files.writeString(
            draft, refreshToken + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      LOG.warn(
          "Cannot save the new refresh token in {}; a restart will lose it: {}",
          file,
          e.toString());
    }
  }
}
