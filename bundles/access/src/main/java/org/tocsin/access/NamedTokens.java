package org.tocsin.access;

import java.util.Optional;
import org.tocsin.api.intake.UnavailableException;

/** The server's share in {@link Tokens}: those that the database holds. */
public interface NamedTokens {
  /** What each starts with, so that people and secret scanners can tell what it is. */
  String PREFIX = "tocsin_";

  /** Answers as {@link Tokens#authenticate} does. */
  Optional<User> holderOf(String token) throws UnavailableException;
}
