package org.tocsin.input.pandora;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Names;
import org.tocsin.listener.Texts;

/** The small conversions that the settings of agents and modules share. */
final class Settings {
  static final int MAX_LIST = 64;

  private static final double MAX_SECONDS = Duration.ofDays(3650).toSeconds();

  private Settings() {}

  /** Splits texts at their commas. */
  static List<String> commaList(String... texts) {
    return names(Arrays.stream(texts).flatMap(text -> Arrays.stream(text.split(",", -1))));
  }

  /** Trims names, and drops the empty and the repeated. */
  static List<String> names(Stream<String> names) {
    return names
        .map(name -> Texts.cut(name.strip(), Names.MAX_LENGTH))
        .filter(name -> !name.isEmpty())
        .distinct()
        .limit(MAX_LIST)
        .toList();
  }

  /** Returns so many seconds, or null if that is less than one. */
  static @Nullable Duration period(double seconds) {
    return seconds < 1 ? null : Duration.ofSeconds((long) Math.min(seconds, MAX_SECONDS));
  }

  /** Looks up the text of each detail by its name in the XML, and keeps those that have one. */
  static Details details(
      Map<Detail, String> keys, Function<String, String> texts, List<Macro> macros) {
    Map<Detail, String> found = new EnumMap<>(keys);
    found.replaceAll((detail, key) -> texts.apply(key));
    found.values().removeIf(String::isEmpty);
    return new Details(found, macros);
  }
}
