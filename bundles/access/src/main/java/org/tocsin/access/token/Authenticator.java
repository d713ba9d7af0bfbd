package org.tocsin.access.token;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.access.NamedTokens;
import org.tocsin.access.Tokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;

/**
 * The {@link Tokens}. The administrator's is TOCSIN_TOKEN, or else the one in var/admin.token, and
 * works without the database and without the server's bundle.
 */
@Component(immediate = true)
public final class Authenticator implements Tokens {
  private static final Logger LOG = LoggerFactory.getLogger(Authenticator.class);
  private static final Optional<User> ADMIN = Optional.of(User.administrator(User.ADMIN));

  private final AdminToken admin;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  volatile @Nullable NamedTokens named;

  @Activate
  public Authenticator(BundleContext context) throws IOException {
    this(
        Path.of(context.getProperty("karaf.base"), "var", "admin.token"),
        System.getenv("TOCSIN_TOKEN"));
  }

  Authenticator(Path file, @Nullable String override) throws IOException {
    if (override == null || override.isBlank()) {
      admin = new AdminToken(TokenFile.readOrCreate(file), System::nanoTime);
      LOG.info("The administrator's token is in {}", file);
    } else {
      admin = new AdminToken(override.strip(), System::nanoTime);
      LOG.info("The administrator's token is the value of TOCSIN_TOKEN");
    }
  }

  @Override
  public Optional<User> authenticate(String token) throws UnavailableException {
    if (admin.matches(token)) {
      return ADMIN;
    }
    if (!token.startsWith(NamedTokens.PREFIX)) {
      return Optional.empty();
    }
    NamedTokens bound = named;
    if (bound == null) {
      throw new UnavailableException("the server is starting, stopping or being updated");
    }
    return bound.holderOf(token);
  }
}
