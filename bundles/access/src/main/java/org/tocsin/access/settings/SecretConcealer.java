package org.tocsin.access.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns a secret that a .cfg file spells out into {@code file:PATH}, which is then all that a
 * component's properties, and so Karaf's listings, hold. The .cfg file is left as it is.
 *
 * <p>It ranks after Karaf's own plugins, so it also covers the values that those fill in.
 */
@Component(immediate = true, property = ConfigurationPlugin.CM_RANKING + ":Integer=1000")
public final class SecretConcealer implements ConfigurationPlugin {
  private static final Logger LOG = LoggerFactory.getLogger(SecretConcealer.class);

  /** The stock plugins with secrets. A third party's might take the reference for the secret. */
  private static final Pattern PIDS =
      Pattern.compile(
          "org\\.tocsin\\.(command\\.(jabber|mail|sms|snmp~trap|ssh|webhook)"
              + "|input\\.(pandora|snmp~trap))");

  private static final Pattern KEYS =
      Pattern.compile(
          "(.*[._])?(password|passphrase|secret|token|pin|community)|profile\\..+\\.header\\..+");

  /** Its URL alone lets anyone silence the dead-man's switch. */
  private static final String HEARTBEAT = "org.tocsin.heartbeat";

  /** The one key that holds several secrets, with commas between. */
  private static final String LIST_KEY = "communities";

  private static final Pattern EMPTY_OR_REFERENCE = Pattern.compile("(?s)|(file|env):.*");
  private static final String VERBATIM = "text:";

  private final Path folder;

  /** A secret keeps its file, so a setting looks changed exactly when it is. */
  private final Map<Secret, Path> files = new HashMap<>();

  private record Secret(String pid, String key, String text) {}

  /** The files go in the bundle's data area, which each start of the server empties. */
  @Activate
  public SecretConcealer(BundleContext context) {
    this(context.getDataFile("secrets").toPath());
  }

  SecretConcealer(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  @Override
  public void modifyConfiguration(
      @Nullable ServiceReference<?> target, Dictionary<String, Object> settings) {
    String pid = String.valueOf(settings.get(Constants.SERVICE_PID));
    boolean heartbeat = pid.equals(HEARTBEAT);
    if (!heartbeat && !PIDS.matcher(pid).matches()) {
      return;
    }
    for (String key : Collections.list(settings.keys())) {
      String value = String.valueOf(settings.get(key));
      try {
        if (heartbeat ? key.equals("url") : KEYS.matcher(key).matches()) {
          settings.put(key, conceal(pid, key, value));
        } else if (key.equals(LIST_KEY)) {
          settings.put(key, concealEach(pid, key, value));
        }
      } catch (IOException e) {
        // A full disk must not take away the password with which to report it.
        LOG.warn("{} of {} shows in Karaf's listings: {}", key, pid, e.toString());
      }
    }
  }

  private String concealEach(String pid, String key, String list) throws IOException {
    if (folder.toString().contains(",")) {
      throw new IOException(folder + " cannot be named in a list, as it has a comma");
    }
    StringJoiner concealed = new StringJoiner(",");
    for (String entry : list.split(",", -1)) {
      concealed.add(conceal(pid, key, entry.strip()));
    }
    return concealed.toString();
  }

  private String conceal(String pid, String key, String value) throws IOException {
    if (EMPTY_OR_REFERENCE.matcher(value.strip()).matches()) {
      return value;
    }
    String text = value.startsWith(VERBATIM) ? value.substring(VERBATIM.length()) : value.strip();
    return "file:" + fileOf(new Secret(pid, key, text));
  }

  /** A temporary file is readable by its owner alone, and its name tells nothing. */
  private synchronized Path fileOf(Secret secret) throws IOException {
    Path file = files.get(secret);
    if (file == null) {
      file = Files.createTempFile(Files.createDirectories(folder), "", "");
      Files.writeString(file, secret.text() + "\n");
      files.put(secret, file);
    }
    return file;
  }
}
