package org.tocsin.input.snmptrap;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tocsin.command.support.Setting;

/** The keys of {@code org.tocsin.input.snmp-trap.cfg}, some of which the operator names. */
record Keys(Map<String, Object> properties) {
  private static final Pattern USER = Pattern.compile("(user\\.[^.]+\\.)[^.]+");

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
