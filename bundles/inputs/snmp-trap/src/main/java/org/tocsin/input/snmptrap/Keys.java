package org.tocsin.input.snmptrap;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.command.support.Setting;

/** The keys of {@code org.tocsin.input.snmp-trap.cfg}, some of which the operator names. */
record Keys(Map<String, Object> properties) {
  private static final Pattern USER = Pattern.compile("(user\\.[^.]+\\.)[^.]+");

  /** The framework's own properties have a dot, and do not start like a user's. */
  private static final Pattern KNOWN =
      Pattern.compile(
          "host|port|communities|engine_id|source|(?!user\\.).*\\..*"
              + "|user\\.[^.]+\\.(name|engine_id|(auth|privacy)_(protocol|password))");

  /** Refuses a misspelt key, which could leave the community {@code public} in force. */
  void checkSpelling() throws IOException {
    for (String key : properties.keySet()) {
      if (!KNOWN.matcher(key).matches()) {
        throw new IOException(key + ": there is no such key");
      }
    }
  }

  Setting get(String key) {
    return new Setting(key, String.valueOf(properties.getOrDefault(key, "")));
  }

  /** Returns {@code user.LABEL.} for each label. */
  List<String> userPrefixes() {
    return properties.keySet().stream()
        .map(USER::matcher)
        .filter(Matcher::matches)
        .map(key -> key.group(1))
        .distinct()
        .sorted()
        .toList();
  }
}
