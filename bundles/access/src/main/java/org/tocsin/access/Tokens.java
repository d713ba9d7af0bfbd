package org.tocsin.access;

import java.util.Optional;

/** The service that tells whose a token is. */
public interface Tokens {

  /** Returns the name of the user whom a token belongs to, or empty if it is not valid. */
  Optional<String> authenticate(String token);
}
