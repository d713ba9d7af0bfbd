package org.tocsin.server.operations;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.access.User;

/** The named tokens. A change reaches the other servers of a database within about a second. */
public interface Credentials {
  /** Lists them by name, expired ones included. */
  @Needs(Role.ADMINISTRATOR)
  List<TokenView> tokens();

  /**
   * Makes a token. This is the only time that it is shown.
   *
   * @param expires null for never
   */
  @Needs(Role.ADMINISTRATOR)
  Issued createToken(User holder, @Nullable Instant expires);

  /** Deletes a token, which ends its SSH sessions too. */
  @Needs(Role.ADMINISTRATOR)
  void revokeToken(String name);

  /** What is known of a token, which is never the token itself. */
  record TokenView(
      String name,
      Role role,
      List<String> groups,
      Instant created,
      String creator,
      @Nullable Instant expires) {}

  /** A new token. */
  record Issued(String name, String token) {
    @Override
    public String toString() {
      return "the token " + name;
    }
  }
}
