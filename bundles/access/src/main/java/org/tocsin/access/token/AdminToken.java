package org.tocsin.access.token;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.access.Tokens;

/** Knows one token, the administrator's: TOCSIN_TOKEN, or else the one in var/admin.token. */
@Component(immediate = true)
public final class AdminToken implements Tokens {
  private static final Logger LOG = LoggerFactory.getLogger(AdminToken.class);

  private final byte[] secret;

  @Activate
  public AdminToken(BundleContext context) throws IOException {
    this(
        Path.of(context.getProperty("karaf.base"), "var", "admin.token"),
        System.getenv("TOCSIN_TOKEN"));
  }

  AdminToken(Path file, @Nullable String override) throws IOException {
    if (override == null || override.isBlank()) {
      secret = TokenFile.readOrCreate(file).getBytes(UTF_8);
      LOG.info("The administrator's token is in {}", file);
    } else {
      secret = override.strip().getBytes(UTF_8);
      LOG.info("The administrator's token is the value of TOCSIN_TOKEN");
    }
  }

  @Override
  public Optional<String> authenticate(String token) {
    // The time taken depends on the length of the first argument alone.
    return MessageDigest.isEqual(token.getBytes(UTF_8), secret)
        ? Optional.of("admin")
        : Optional.empty();
  }
}
