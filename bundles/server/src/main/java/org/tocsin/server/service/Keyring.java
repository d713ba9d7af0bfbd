package org.tocsin.server.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.access.NamedTokens;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.store.StoreException;
import org.tocsin.store.StoredToken;

/**
 * The named tokens, in memory. On a shared database, where other servers change them, it reads them
 * again each second. It keeps the last that it read while the store is down.
 */
final class Keyring implements NamedTokens, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Keyring.class);
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int RANDOM_BYTES = 32;

  private static final long SHORT_PAUSE_SECONDS = 1;

  /** Only a write whose fate was unknown leaves a lone server's tokens out of date. */
  private static final long LONG_PAUSE_SECONDS = 60;

  private final Parts parts;
  private final ScheduledExecutorService reader =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "tocsin-tokens"));
  private volatile @Nullable Map<String, Key> byHash;

  private record Key(User holder, long expires) {}

  Keyring(Parts parts) {
    this.parts = parts;
  }

  static String newToken() {
    byte[] random = new byte[RANDOM_BYTES];
    RANDOM.nextBytes(random);
    return PREFIX + HexFormat.of().formatHex(random);
  }

  /** A token has too much entropy to be guessed, so a quick hash without a salt is enough. */
  static String hash(String token) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static Role roleOf(StoredToken token) {
    return Role.valueOf(token.role().toUpperCase(Locale.ROOT));
  }

  void start() {
    reader.execute(this::follow);
  }

  @Override
  public Optional<User> holderOf(String token) throws UnavailableException {
    if (byHash == null && parts.engine().notReady().isEmpty()) {
      refresh();
    }
    Map<String, Key> keys = byHash;
    if (keys == null) {
      throw new UnavailableException("the tokens have not been read from the store yet");
    }
    return Optional.ofNullable(keys.get(hash(token)))
        .filter(key -> parts.clock().millis() < key.expires())
        .map(Key::holder);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor is shut down.
  private void follow() {
    refresh();
    boolean soon = byHash == null || parts.store().cluster().isPresent();
    reader.schedule(
        this::follow, soon ? SHORT_PAUSE_SECONDS : LONG_PAUSE_SECONDS, TimeUnit.SECONDS);
  }

  /** One at a time, so that an older reading never replaces a newer one. */
  private synchronized void refresh() {
    try {
      byHash =
          parts.store().tokens().all().stream()
              .collect(Collectors.toUnmodifiableMap(StoredToken::hash, Keyring::key));
    } catch (StoreException e) {
      LOG.debug("The tokens stay as they were: {}", e.getMessage());
    } catch (RuntimeException e) {
      LOG.error("The tokens stay as they were, since the table cannot be understood", e);
    }
  }

  /** Takes in a token that has just been stored, even if the store cannot be read again. */
  synchronized void remember(StoredToken token) {
    Map<String, Key> keys = byHash;
    if (keys == null) {
      refresh();
    } else {
      Map<String, Key> all = new HashMap<>(keys);
      all.put(token.hash(), key(token));
      byHash = all;
    }
  }

  /** Drops a token here even if the store cannot be read again. */
  synchronized void forget(String name) {
    Map<String, Key> keys = byHash;
    if (keys != null) {
      Map<String, Key> rest = new HashMap<>(keys);
      rest.values().removeIf(key -> key.holder().name().equals(name));
      byHash = rest;
    }
  }

  @Override
  public void close() {
    reader.shutdownNow();
  }

  private static Key key(StoredToken token) {
    return new Key(
        new User(token.name(), roleOf(token), Set.copyOf(token.groups())),
        requireNonNullElse(token.expires(), Long.MAX_VALUE));
  }
}
