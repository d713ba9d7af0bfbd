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
import javax.security.auth.callback.PasswordCallback;
import javax.security.auth.callback.UnsupportedCallbackException;
import javax.security.auth.login.FailedLoginException;
import javax.security.auth.login.LoginException;
import javax.security.auth.spi.LoginModule;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.jaas.boot.principal.UserPrincipal;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Tokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;

/**
 * Admits whoever gives an administrator's token as the password, with all of Karaf's roles. The
 * token alone says who that is.
 */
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

    PasswordCallback password = new PasswordCallback("Token: ", false);
    try {
      attempt().handler().handle(new Callback[] {password});
    } catch (IOException | UnsupportedCallbackException e) {
      throw (LoginException) new FailedLoginException("A token is required").initCause(e);
    }
    char[] token = password.getPassword();
    granted.add(new UserPrincipal(administrator(token == null ? "" : new String(token)).name()));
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

  private User administrator(String token) throws LoginException {
    try {
      return attempt()
          .tokens()
          .authenticate(token)
          .filter(User::administers)
          .orElseThrow(() -> new FailedLoginException("Not an administrator's token"));
    } catch (UnavailableException e) {
      throw (LoginException) new LoginException(e.getMessage()).initCause(e);
    }
  }

  private Attempt attempt() {
    return requireNonNull(attempt, "JAAS initializes a module before it uses it");
  }
}
