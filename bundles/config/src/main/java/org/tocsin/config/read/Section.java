package org.tocsin.config.read;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Names;

/** A map with a known set of keys. An unknown key is refused before any value is read. */
public final class Section {
  private final String title;
  private final Node.Mapping node;
  private final List<String> keys;

  /** Checks a map against the keys that it may have, which are separated by blanks. */
  public Section(String title, Node.Mapping node, String allowedKeys) {
    this.title = title;
    this.node = node;
    keys = List.of(allowedKeys.split(" "));
    for (Node.Pair pair : node.pairs()) {
      String key = pair.key().text();
      if (!keys.contains(key)) {
        throw pair.key().mistake("unknown key " + Names.quote(key) + " in " + title + advice(pair));
      }
    }
  }

  private String advice(Node.Pair unknown) {
    String key = unknown.key().text();
    Optional<String> meant = Slips.meant(key, keys);
    if (meant.isPresent()) {
      return "; did you mean " + Names.quote(meant.get()) + "?";
    }
    return Slips.isCutOff(unknown)
        ? "; " + Slips.CUT_OFF
        : Names.suggestion(key, keys) + " The keys are " + String.join(", ", keys);
  }

  static Section of(Item item, String keys) {
    return new Section(item.toString(), item.node(), "name description " + keys);
  }

  public Optional<Setting> get(String key) {
    return node.get(key).map(value -> new Setting(key, value));
  }

  public boolean has(String key) {
    return node.get(key).isPresent();
  }

  public Setting required(String key) {
    return get(key).orElseThrow(() -> mistake("needs " + Names.quote(key)));
  }

  public String text(String key) {
    return get(key).map(Setting::text).orElse("");
  }

  public @Nullable String nameOrNull(String key) {
    return get(key).map(Setting::name).orElse(null);
  }

  public boolean flag(String key) {
    return get(key).map(Setting::flag).orElse(false);
  }

  public int count(String key, int byDefault) {
    return get(key).map(Setting::count).orElse(byDefault);
  }

  public double number(String key, double byDefault) {
    return get(key).map(Setting::number).orElse(byDefault);
  }

  public Duration duration(String key, Duration byDefault) {
    return get(key).map(Setting::duration).orElse(byDefault);
  }

  public List<Setting> list(String key) {
    return get(key).map(Setting::items).orElse(List.of());
  }

  /** Reads the flags, each under its own name. */
  public Set<Flag> flags() {
    return Arrays.stream(Flag.values())
        .filter(flag -> flag(Names.of(flag)))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Reads the descriptive texts, each under its own name. */
  Details details(List<Macro> macros) {
    Map<Detail, String> texts = new EnumMap<>(Detail.class);
    for (Detail detail : Detail.values()) {
      get(Names.of(detail)).ifPresent(setting -> texts.put(detail, setting.text()));
    }
    return texts.isEmpty() && macros.isEmpty() ? Details.NONE : new Details(texts, macros);
  }

  /** Refuses the other keys if this one is set. */
  public void excludes(String key, String... others) {
    for (String other : others) {
      if (has(key) && has(other)) {
        throw required(other).mistake("this cannot stand beside " + Names.quote(key));
      }
    }
  }

  /** Returns a complaint about a key's value, or about the whole map if the key is not set. */
  public Mistake mistake(String key, String cause) {
    return get(key).map(setting -> setting.mistake(cause)).orElseGet(() -> mistake(cause));
  }

  public Place place() {
    return node.place();
  }

  public Mistake mistake(String cause) {
    return node.mistake(title + " " + cause);
  }
}
