package org.tocsin.config.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Names;

/**
 * One definition as it is written.
 *
 * @param name its own, or one made from its content if its kind needs none
 */
public record Item(DefinitionKind kind, String name, Node.Mapping node) {

  /** Reads an item's name, or throws a {@link Mistake}. */
  public static Item of(DefinitionKind kind, Node node) {
    if (!(node instanceof Node.Mapping map)) {
      throw node.mistake("each item of " + kind.plural() + " must be a map of keys and values");
    }
    Optional<String> name = map.get("name").map(value -> new Setting("name", value).name());
    return new Item(kind, name.orElseGet(() -> derivedName(kind, map)), map);
  }

  /** Tells whether other definitions refer to this one by name, so that it must be unique. */
  public boolean isNamed() {
    return node.get("name").isPresent();
  }

  private static String derivedName(DefinitionKind kind, Node.Mapping map) {
    Function<List<String>, String> join =
        keys ->
            keys.stream().flatMap(key -> map.text(key).stream()).collect(Collectors.joining("/"));
    return switch (kind) {
      case ALERT ->
          map.text("template").orElse("")
              + "@"
              + join.apply(List.of("service", "group", "agent", "module"));
      case SPECIAL_DAY ->
          map.text("calendar").orElse("") + "@" + join.apply(List.of("date", "ics", "group"));
      default -> throw map.mistake("this " + kind.noun() + " has no 'name'");
    };
  }

  @Override
  public String toString() {
    return kind.noun() + " " + Names.quote(name);
  }
}
