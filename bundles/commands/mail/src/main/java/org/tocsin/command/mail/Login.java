package org.tocsin.command.mail;

import java.net.URI;

/** How to log in. Secrets are held as their settings spell them, and resolved at each use. */
sealed interface Login {
  /** The server takes mail from anyone who can reach it. */
  record Anonymous() implements Login {}

  /** PLAIN or LOGIN. */
  record Password(String username, String password) implements Login {
    @Override
    public String toString() {
      return username;
    }
  }

  /** XOAUTH2, by the refresh-token grant if there is such a token, else by client credentials. */
  record OAuth(
      String username,
      URI tokenUrl,
      String clientId,
      String clientSecret,
      String scope,
      String refreshToken)
      implements Login {
    @Override
    public String toString() {
      return username;
    }
  }
}
