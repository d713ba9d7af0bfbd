package org.tocsin.access;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.tocsin.core.text.Names;

/**
 * Whoever holds a token.
 *
 * @param name the token's, which the audit log shows
 * @param groups those that the user is confined to, in order; none for no such limit
 */
public record User(String name, Role role, Set<String> groups) {
  /** The name of the token in {@code var/admin.token} or {@code TOCSIN_TOKEN}. */
  public static final String ADMIN = "admin";

  public User {
    groups = Collections.unmodifiableSet(new TreeSet<>(groups));
  }

  public static User administrator(String name) {
    return new User(name, Role.ADMINISTRATOR, Set.of());
  }

  public boolean administers() {
    return role == Role.ADMINISTRATOR;
  }

  /** Tells whether groups limit this user. */
  public boolean hasGroups() {
    return !groups.isEmpty();
  }

  /** Throws a {@link ForbiddenException} unless this user's role includes the one given. */
  public void require(Role needed) {
    if (!role.includes(needed)) {
      throw new ForbiddenException(
          "this takes the role %s, and the token %s has the role %s"
              .formatted(Names.of(needed), Names.quote(name), Names.of(role)));
    }
  }
}
