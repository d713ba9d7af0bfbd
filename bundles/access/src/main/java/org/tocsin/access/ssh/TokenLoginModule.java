package org.tocsin.access.ssh;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.security.Principal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.security.auth.Subject;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.CallbackHandler;
import javax.security.auth.callback.NameCallback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.callback.UnsupportedCallbackException;
import javax.security.auth.login.FailedLoginException;
import javax.security.auth.login.LoginException;
import javax.security.auth.spi.LoginModule;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.jaas.boot.principal.UserPrincipal;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Tokens;

/** Admits a user whose password is their token, with all of Karaf's roles. */
public final class TokenLoginModule implements LoginModule {
  static final String TOKENS_OPTION = Tokens.class.getName();

  private static final List<String> ROLES =
      List.of("admin", "manager", "viewer", "systembundles", "ssh");

  private record Attempt(Subject subject, CallbackHandler handler, Tokens tokens) {}

  private final Set<Principal> granted = new HashSet<>();
  private @Nullable Attempt attempt;

  @Override
  public void initialize(
      Subject subject, CallbackHandler handler, Map<String, ?> shared, Map<String, ?> options) {
    attempt = new Attempt(subject, handler, (Tokens) requireNonNull(options.get(TOKENS_OPTION)));
  }

  @Override
  public boolean login() throws LoginException {
    NameCallback name = new NameCallback("User: ");
    PasswordCallback password = new PasswordCallback("Token: ", false);
    try {
      attempt().handler().handle(new Callback[] {name, password});
    } catch (IOException | UnsupportedCallbackException e) {
      throw (LoginException) new FailedLoginException("A token is required").initCause(e);
    }
    char[] token = password.getPassword();
    String user =
        attempt()
            .tokens()
            .authenticate(token == null ? "" : new String(token))
            .filter(owner -> owner.equals(name.getName()))
            .orElseThrow(() -> new FailedLoginException("Wrong user or token"));
    granted.add(new UserPrincipal(user));
    ROLES.forEach(role -> granted.add(new RolePrincipal(role)));
    return true;
  }

  @Override
  public boolean commit() {
    attempt().subject().getPrincipals().addAll(granted);
    return !granted.isEmpty();
  }

  @Override
  public boolean abort() {
    return !granted.isEmpty() && logout();
  }

  @Override
  public boolean logout() {
    attempt().subject().getPrincipals().removeAll(granted);
    granted.clear();
    return true;
  }

  private Attempt attempt() {
    return requireNonNull(attempt, "JAAS initializes a module before it uses it");
  }
}
