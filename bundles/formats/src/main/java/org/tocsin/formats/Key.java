package org.tocsin.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tocsin.core.text.Names;

/** The parts of a sample, as JSON keys and CSV columns name them. */
enum Key {
  AGENT,
  MODULE,
  VALUE,
  TIMESTAMP;

  private static final Pattern PADDING = Pattern.compile("[\\h\\v\\uFEFF\\u200B]");
  private static final Pattern TIME_LIKE =
      Pattern.compile("@?(ts|date|date.?time|time.?st.*|time ?[(_]?(utc|ms)\\)?)|.*timestamp");

  /** Finds a key in any case, with any padding. */
  static Optional<Key> named(String name) {
    return exactly(name).or(() -> exactly(plain(name)));
  }

  /** Returns the first of some unknown names that looks meant for this key. */
  Optional<String> misspeltAmong(List<String> unknown) {
    return unknown.stream().filter(name -> resembles(plain(name))).findFirst();
  }

  String suggestFor(String misspelt) {
    return Names.quote(misspelt) + " is not known; did you mean '" + Names.of(this) + "'?";
  }

  private boolean resembles(String name) {
    return oneSlipApart(name, Names.of(this))
        || (this == TIMESTAMP && (oneSlipApart(name, "time") || TIME_LIKE.matcher(name).matches()));
  }

  private static Optional<Key> exactly(String name) {
    return switch (name) {
      case "agent" -> Optional.of(AGENT);
      case "module" -> Optional.of(MODULE);
      case "value" -> Optional.of(VALUE);
      case "timestamp", "time", "time_stamp", "@timestamp" -> Optional.of(TIMESTAMP);
      default -> Optional.empty();
    };
  }

  static String plain(String name) {
    return PADDING.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** A slip is a letter added, dropped or changed, or two neighbours swapped. */
  private static boolean oneSlipApart(String a, String b) {
    int at = Math.max(0, Arrays.mismatch(a.toCharArray(), b.toCharArray()));
    String restOfA = a.substring(at);
    String restOfB = b.substring(at);
    int shorter = Math.min(restOfA.length(), restOfB.length());
    int longer = Math.max(restOfA.length(), restOfB.length());
    if (shorter == 0 || longer - shorter > 1) {
      return longer == 1;
    }
    if (shorter != longer) {
      return restOfA.endsWith(restOfB) || restOfB.endsWith(restOfA);
    }
    return restOfA.endsWith(restOfB.substring(1))
        || (shorter > 1
            && restOfA.equals("" + restOfB.charAt(1) + restOfB.charAt(0) + restOfB.substring(2)));
  }
}
