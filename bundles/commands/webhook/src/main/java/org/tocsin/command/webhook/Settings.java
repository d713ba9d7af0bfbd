package org.tocsin.command.webhook;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.Trust;

/**
 * One version of the Command's settings, with the connections made under it. A mistake in a profile
 * holds up only the messages that use that profile.
 */
final class Settings {
  private static final Pattern PROFILE_KEY = Pattern.compile("profile\\.([^.]+)\\.(.+)");

  private final String caFile;
  private final String proxy;
  private final Map<String, Profile> profiles = new HashMap<>();
  private final Map<String, String> defects = new TreeMap<>();
  private final Map<String, Sender> sendersByCaFile = new HashMap<>();

  Settings(Map<String, ?> properties) {
    caFile = text(properties.get("ca_file"));
    proxy = text(properties.get("proxy"));
    Map<String, Map<String, String>> keysByProfile = new HashMap<>();
    properties.forEach(
        (key, value) -> {
          Matcher parts = PROFILE_KEY.matcher(key);
          if (parts.matches() && !text(value).isEmpty()) {
            keysByProfile
                .computeIfAbsent(parts.group(1), name -> new HashMap<>())
                .put(parts.group(2), text(value));
          }
        });
    keysByProfile.forEach(this::define);
  }

  /** Returns the profile that an action names, or {@link Profile#NONE} for the empty name. */
  Profile profile(String name) throws IOException {
    Profile profile = name.isEmpty() ? Profile.NONE : profiles.get(name);
    if (profile == null) {
      throw new IOException(
          defects.getOrDefault(
              name, "org.tocsin.command.webhook.cfg has no profile '" + name + "'"));
    }
    return profile;
  }

  /** Returns the sender that trusts what the profile trusts, creating it on first use. */
  synchronized Sender sender(Profile profile) throws IOException {
    String authorities = profile.caFile().isEmpty() ? caFile : profile.caFile();
    Sender sender = sendersByCaFile.get(authorities);
    if (sender == null) {
      // Loading the JVM's authorities is slow, and plain HTTP need not wait for it.
      SSLContext tls = authorities.isEmpty() ? null : Trust.of(authorities).context();
      sender = new Sender(tls, proxy().orElseGet(ProxySelector::getDefault));
      sendersByCaFile.put(authorities, sender);
    }
    return sender;
  }

  /** Closes the idle connections, and those in use when their requests end. */
  synchronized void disconnect() {
    sendersByCaFile.values().forEach(Sender::close);
  }

  /** Describes the first mistake in the settings, if there is one. */
  Optional<String> defect() {
    if (!caFile.isEmpty() && !new File(caFile).canRead()) {
      return Optional.of("ca_file: cannot read " + caFile);
    }
    try {
      proxy();
      return defects.values().stream().findFirst();
    } catch (IOException e) {
      return Optional.of(Failures.describe(e));
    }
  }

  private Optional<ProxySelector> proxy() throws IOException {
    if (proxy.isEmpty()) {
      return Optional.empty();
    }
    Origin address =
        Origin.parse(proxy.contains("://") ? proxy : "http://" + proxy)
            .orElseThrow(() -> new IOException("proxy: expected host:port"));
    return Optional.of(
        ProxySelector.of(InetSocketAddress.createUnresolved(address.host(), address.port())));
  }

  private void define(String name, Map<String, String> keys) {
    try {
      profiles.put(name, Profile.parse(name, keys));
    } catch (IOException e) {
      defects.put(name, Failures.describe(e));
    }
  }

  private static String text(@Nullable Object value) {
    return value == null ? "" : value.toString().strip();
  }
}
