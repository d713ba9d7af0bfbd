package org.tocsin.core.text;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;

/** Rules and helpers for the names that people give to things. */
public final class Names {
  public static final int MAX_LENGTH = 255;

  /** A module's name may hold a whole set of labels. */
  public static final int MAX_MODULE_LENGTH = 1024;

  private static final int MAX_QUOTED = 120;

  private Names() {}

  /** Says what is wrong with a name, as the end of a sentence about it. */
  public static Optional<String> fault(String name, int maxLength) {
    if (name.isBlank()) {
      return Optional.of("is empty");
    }
    if (name.length() > maxLength) {
      return Optional.of("is longer than " + maxLength + " characters");
    }
    boolean unprintable =
        name.codePoints()
            .anyMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
    return unprintable ? Optional.of("holds a control character") : Optional.empty();
  }

  /** Joins accents to their letters. macOS writes them apart, and the two forms look alike. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Spells an enum constant as definitions and listings do. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Quotes a text for a one-line message, cutting a long one short. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= MAX_QUOTED) {
      return "'" + text.replaceAll("\\p{Cc}", " ") + "'";
    }
    return quote(text.substring(0, text.offsetByCodePoints(0, MAX_QUOTED - 3)) + "...");
  }

  /** Returns a positive number that stands for some names, the same in every run and release. */
  public static long fingerprint(String... names) {
    UUID digest = UUID.nameUUIDFromBytes(String.join("\n", names).getBytes(StandardCharsets.UTF_8));
    return (digest.getMostSignificantBits() ^ digest.getLeastSignificantBits()) & Long.MAX_VALUE;
  }

  /** Returns "; did you mean 'x'?" for the valid name nearest to a wrong one, if there is any. */
  public static String suggestion(String wrong, Collection<String> valid) {
    String typed =
        wrong.substring(0, Math.min(wrong.length(), MAX_LENGTH)).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String name : new TreeSet<>(valid)) {
      String known = name.toLowerCase(Locale.ROOT);
      int distance = known.startsWith(typed) || typed.startsWith(known) ? 2 : Integer.MAX_VALUE;
      distance = Math.min(distance, editDistance(typed, known));
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return nearest == null ? "" : "; did you mean " + quote(nearest) + "?";
  }

  /** Returns those of some names that a wrong one could be a slip for. */
  public static List<String> near(String wrong, Collection<String> valid) {
    String typed = wrong.toLowerCase(Locale.ROOT);
    int most = Math.max(2, typed.length() / 3);
    return valid.stream()
        .filter(name -> editDistance(typed, name.toLowerCase(Locale.ROOT)) <= most)
        .toList();
  }

  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
