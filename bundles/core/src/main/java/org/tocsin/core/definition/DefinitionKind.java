package org.tocsin.core.definition;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.tocsin.core.text.Names;

/** The kinds of things that can be defined. Each has a top-level list in a definition file. */
public enum DefinitionKind {
  GROUP("groups"),
  TAG("tags"),
  AGENT("agents"),
  POLICY("policies"),
  SERVICE("services"),
  CALENDAR("calendars"),
  SPECIAL_DAY("special_days"),
  COMMAND("commands"),
  ACTION("actions"),
  TEMPLATE("templates"),
  ALERT("alerts"),
  CORRELATION("correlations"),
  TRAP("traps"),
  DOWNTIME("downtimes");

  private final String plural;

  DefinitionKind(String plural) {
    this.plural = plural;
  }

  /** Reads the singular or the plural, with a hyphen or an underscore. */
  public static Optional<DefinitionKind> parse(String spelling) {
    String word = spelling.toLowerCase(Locale.ROOT).replace('-', '_');
    return Arrays.stream(values())
        .filter(kind -> kind.plural.equals(word) || Names.of(kind).equals(word))
        .findAny();
  }

  /** Returns the key of its list. */
  public String plural() {
    return plural;
  }

  /** Returns the word for one, in a sentence. */
  public String noun() {
    return Names.of(this).replace('_', ' ');
  }
}
