package org.tocsin.command.sms;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The contents of the configuration file.
 *
 * @param modems by name, in the order in which they are tried
 * @param ignoredKeys those that are misspelt, or belong to a modem without a device
 */
record Settings(String agent, Map<String, ModemKeys> modems, List<String> ignoredKeys) {
  static final String FILE = "etc/org.tocsin.command.sms.cfg";
  static final Settings NONE = of(Map.of());

  private static final String MAIN = "main";
  private static final String AGENT = "agent";

  static Settings of(Map<String, ?> properties) {
    Map<String, String> texts = new TreeMap<>();
    properties.forEach((key, value) -> texts.put(key, String.valueOf(value).strip()));
    // The framework adds properties of its own, and all of those have a dot.
    texts.keySet().removeIf(key -> key.contains(".") && !key.startsWith("modem."));
    texts.values().removeIf(String::isEmpty);

    Map<String, String> prefixes = new LinkedHashMap<>(Map.of(MAIN, ""));
    Pattern named = Pattern.compile("(modem\\.([a-z0-9_-]{1,32})\\.).*");
    texts.keySet().stream()
        .map(named::matcher)
        .filter(Matcher::matches)
        .forEach(key -> prefixes.putIfAbsent(key.group(2), key.group(1)));

    Set<String> ignored = new TreeSet<>(texts.keySet());
    ignored.remove(AGENT);
    Map<String, ModemKeys> modems = new LinkedHashMap<>();
    prefixes.forEach(
        (name, prefix) -> {
          if (texts.containsKey(prefix + "device") || texts.containsKey(prefix + "gnokiirc")) {
            modems.put(name, keysOf(prefix, texts, ignored));
          }
        });
    return new Settings(texts.getOrDefault(AGENT, "tocsin-sms"), modems, List.copyOf(ignored));
  }

  /** Returns a note on the ignored keys, if there are any. */
  Optional<String> warning() {
    return ignoredKeys.isEmpty()
        ? Optional.empty()
        : Optional.of("ignored in " + FILE + ": " + String.join(", ", ignoredKeys));
  }

  private static ModemKeys keysOf(String prefix, Map<String, String> texts, Set<String> unused) {
    Map<ModemKeys.Key, String> values = new HashMap<>();
    for (ModemKeys.Key key : ModemKeys.Key.values()) {
      String spelling = (key.isShared() ? "" : prefix) + Words.lower(key);
      String text = texts.get(spelling);
      if (text != null) {
        values.put(key, text);
        unused.remove(spelling);
      }
    }
    return new ModemKeys(prefix, Map.copyOf(values));
  }
}
