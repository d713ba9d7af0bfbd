package org.tocsin.server.service;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.User;
import org.tocsin.core.state.AuditEntry;
import org.tocsin.core.text.Names;
import org.tocsin.server.operations.Credentials;
import org.tocsin.store.StoredToken;

/** The {@link Credentials} operations. */
final class CredentialService implements Credentials {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

  /** The audit log has these for others. */
  private static final Set<String> RESERVED = Set.of(User.ADMIN, "files", "console", "tocsin");

  private final Backend backend;
  private final Keyring keyring;

  CredentialService(Backend backend, Keyring keyring) {
    this.backend = backend;
    this.keyring = keyring;
  }

  @Override
  public List<TokenView> tokens() {
    return backend.read(store -> store.tokens().all()).stream()
        .map(CredentialService::view)
        .toList();
  }

  @Override
  public Issued createToken(User holder, @Nullable Instant expires) {
    Instant now = backend.parts().clock().instant();
    check(holder);
    if (expires != null && !expires.isAfter(now)) {
      throw Backend.invalid("the token would have expired already");
    }
    String token = Keyring.newToken();
    StoredToken stored =
        new StoredToken(
            holder.name(),
            Keyring.hash(token),
            Names.of(holder.role()),
            List.copyOf(holder.groups()),
            now.toEpochMilli(),
            backend.userName(),
            expires == null ? null : expires.toEpochMilli());
    String text =
        "token %s with the role %s".formatted(Names.quote(holder.name()), stored.role())
            + (holder.hasGroups() ? " in " + String.join(", ", holder.groups()) : "")
            + (expires == null ? "" : " until " + expires);
    AuditEntry audit = new AuditEntry(now.toEpochMilli(), backend.userName(), "create", text);
    if (!backend.read(store -> store.tokens().add(stored, audit))) {
      throw Backend.conflict("a token is named " + Names.quote(holder.name()) + " already");
    }
    keyring.remember(stored);
    return new Issued(holder.name(), token);
  }

  @Override
  public void revokeToken(String name) {
    if (name.equals(User.ADMIN)) {
      throw Backend.conflict(
          "the token 'admin' is not in the store: delete var/admin.token, or change TOCSIN_TOKEN,"
              + " and restart");
    }
    AuditEntry audit =
        new AuditEntry(
            backend.parts().clock().millis(),
            backend.userName(),
            "revoke",
            "token " + Names.quote(name));
    if (!backend.read(store -> store.tokens().remove(name, audit))) {
      List<String> names = tokens().stream().map(TokenView::name).toList();
      throw Backend.notFound(
          "no token is named " + Names.quote(name) + Names.suggestion(name, names));
    }
    keyring.forget(name);
  }

  private static void check(User holder) {
    if (!NAME.matcher(holder.name()).matches()) {
      throw Backend.invalid(
          "a token's name has 1 to 64 lower-case letters, digits and . _ @ -, and starts with a"
              + " letter or a digit");
    }
    if (RESERVED.contains(holder.name())) {
      throw Backend.conflict("the name " + Names.quote(holder.name()) + " is reserved");
    }
    if (holder.administers() && holder.hasGroups()) {
      throw Backend.invalid("groups cannot limit an administrator, who can run any program");
    }
    for (String group : holder.groups()) {
      Optional<String> fault = Names.fault(group, Names.MAX_LENGTH);
      if (fault.isPresent()) {
        throw Backend.invalid("the name of the group " + Names.quote(group) + " " + fault.get());
      }
    }
  }

  private static TokenView view(StoredToken token) {
    return new TokenView(
        token.name(),
        Keyring.roleOf(token),
        token.groups(),
        Instant.ofEpochMilli(token.created()),
        token.creator(),
        token.expires() == null ? null : Instant.ofEpochMilli(token.expires()));
  }
}
