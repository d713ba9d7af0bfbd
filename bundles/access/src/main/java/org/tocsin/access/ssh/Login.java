package org.tocsin.access.ssh;

import java.util.Optional;
import org.apache.sshd.common.AttributeRepository.AttributeKey;
import org.apache.sshd.common.session.Session;
import org.tocsin.access.Tokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;

/** Who has opened an SSH session, and with which token. */
final class Login {
  private static final AttributeKey<Login> KEY = new AttributeKey<>();

  private final User user;
  private final String token;

  Login(User user, String token) {
    this.user = user;
    this.token = token;
  }

  /** Returns a session's login; empty if it was not by one of Tocsin's tokens. */
  static Optional<Login> of(Session session) {
    return Optional.ofNullable(session.getAttribute(KEY));
  }

  /** Returns a session's user if that is not an administrator. */
  static Optional<User> restricted(Session session) {
    return of(session).map(login -> login.user).filter(user -> !user.administers());
  }

  void attachTo(Session session) {
    session.setAttribute(KEY, this);
  }

  /** Tells whether the token is known to be revoked or expired. */
  boolean hasLapsed(Tokens tokens) {
    try {
      return tokens.authenticate(token).isEmpty();
    } catch (UnavailableException notKnownJustNow) {
      return false;
    }
  }
}
