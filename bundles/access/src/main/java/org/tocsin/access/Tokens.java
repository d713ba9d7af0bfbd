package org.tocsin.access;

import java.util.Optional;
import org.tocsin.api.intake.UnavailableException;

/** The service that tells whose a token is. It answers from memory. */
public interface Tokens {
  /**
   * Returns the holder of a token, or empty if it is wrong, revoked or expired.
   *
   * @throws UnavailableException if it looks like a named token, and those have not been read yet;
   *     or if it is short, and short ones are being guessed. A sender must then be told to retry:
   *     one that is told that its token is wrong drops data.
   */
  Optional<User> authenticate(String token) throws UnavailableException;
}
