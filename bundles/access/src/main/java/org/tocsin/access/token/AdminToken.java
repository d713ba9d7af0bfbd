package org.tocsin.access.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongSupplier;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.UnavailableException;

/**
 * The administrator's token, which is the only one that a person can choose, and so another guess.
 *
 * <p>To delay the answer to a wrong guess would not stop a guesser, who need not wait for it. The
 * right one must go unanswered too. That shuts the administrator out, so it is done only for a
 * short token, and a client that repeats one wrong token does not bring it about.
 */
final class AdminToken {
  private static final int SAFE_LENGTH = 20;
  private static final int FREE_GUESSES = 20;
  private static final long GUESS_NANOS = Duration.ofSeconds(3).toNanos();
  private static final int REMEMBERED_GUESSES = 100;

  private final String secret;
  private final LongSupplier nanoTime;
  private final Deque<String> wrong = new ArrayDeque<>();

  /** When the guesses so far would have been made at the allowed pace. */
  private long paidUpAt;

  private boolean warned;

  AdminToken(String secret, LongSupplier nanoTime) {
    this.secret = secret;
    this.nanoTime = nanoTime;
    paidUpAt = nanoTime.getAsLong();
  }

  /**
   * Tells whether a token is this one.
   *
   * @throws UnavailableException if both are short, and too many such have been tried of late
   */
  boolean matches(String token) throws UnavailableException {
    boolean bothShort = secret.length() < SAFE_LENGTH && token.length() < SAFE_LENGTH;
    return bothShort ? matchesAtPace(token) : isSecret(token);
  }

  private synchronized boolean matchesAtPace(String token) throws UnavailableException {
    if (wrong.contains(token)) {
      return false;
    }
    long now = nanoTime.getAsLong();
    long debt = Math.max(0, paidUpAt - now);
    if (debt == 0) {
      warned = false;
    }
    if (debt > (FREE_GUESSES - 1) * GUESS_NANOS) {
      warnOnce();
      throw new UnavailableException("too many wrong tokens have been tried; try again later");
    }
    if (isSecret(token)) {
      return true;
    }
    paidUpAt = now + debt + GUESS_NANOS;
    wrong.addFirst(token);
    if (wrong.size() > REMEMBERED_GUESSES) {
      wrong.removeLast();
    }
    return false;
  }

  private boolean isSecret(String token) {
    // The time taken depends on the length of the first argument alone.
    return MessageDigest.isEqual(token.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  private void warnOnce() {
    if (!warned) {
      LoggerFactory.getLogger(AdminToken.class)
          .warn(
              "Somebody is guessing tokens, so the administrator's is refused for now. One of {}"
                  + " characters or more never is",
              SAFE_LENGTH);
    }
    warned = true;
  }
}
