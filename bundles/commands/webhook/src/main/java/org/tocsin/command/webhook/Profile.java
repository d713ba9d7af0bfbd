package org.tocsin.command.webhook;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Credentials, and the one origin that may receive them. Secrets are held as their settings spell
 * them, and resolved at each send.
 *
 * @param origin null only for {@link #NONE}
 */
record Profile(
    String name,
    @Nullable Origin origin,
    String username,
    String password,
    String bearerToken,
    String urlSecret,
    Map<String, String> headers,
    String caFile) {
  /** For an action that names no profile. */
  static final Profile NONE = new Profile("", null, "", "", "", "", Map.of(), "");

  private static final String HEADER = "header.";
  private static final List<String> KEYS =
      List.of("origin", "username", "password", "bearer_token", "url_secret", "ca_file");

  /** Reads the keys that follow {@code profile.NAME.}. */
  static Profile parse(String name, Map<String, String> keys) throws IOException {
    String prefix = "profile." + name + ".";
    Map<String, String> headers = new TreeMap<>();
    for (Map.Entry<String, String> key : keys.entrySet()) {
      if (key.getKey().startsWith(HEADER)) {
        headers.put(key.getKey().substring(HEADER.length()), key.getValue());
      } else if (!KEYS.contains(key.getKey())) {
        throw new IOException(prefix + key.getKey() + ": not one of " + KEYS + " or header.NAME");
      }
    }
    if (keys.containsKey("bearer_token") && keys.containsKey("username")) {
      throw new IOException(prefix + "bearer_token: set this or username, not both");
    }
    Origin origin =
        Origin.parse(keys.getOrDefault("origin", ""))
            .orElseThrow(
                () -> new IOException(prefix + "origin: expected one like https://example.org"));
    return new Profile(
        name,
        origin,
        keys.getOrDefault("username", ""),
        keys.getOrDefault("password", ""),
        keys.getOrDefault("bearer_token", ""),
        keys.getOrDefault("url_secret", ""),
        headers,
        keys.getOrDefault("ca_file", ""));
  }

  /** Returns the full name of one of this profile's keys. */
  String key(String suffix) {
    return "profile." + name + "." + suffix;
  }

  @Override
  public String toString() {
    return name;
  }
}
