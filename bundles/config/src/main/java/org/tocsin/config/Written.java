package org.tocsin.config;

import java.util.Optional;
import org.tocsin.config.read.Item;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;
import org.tocsin.config.tree.TreeWriter;
import org.tocsin.config.tree.YamlReader;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Names;

/**
 * One definition and where it is written.
 *
 * @param place {@code file:line} if a file owns it
 * @param json its content, secrets included; far smaller to keep than its tree
 */
public record Written(DefinitionKind kind, String name, Owner owner, String place, String json) {

  static Written of(Item item, Owner owner) {
    return new Written(
        item.kind(),
        item.name(),
        owner,
        item.node().place().toString(),
        TreeWriter.json(item.node()));
  }

  /** Returns the text under one of its top-level keys, such as {@code group}. */
  public Optional<String> text(String key) {
    return tree().text(key);
  }

  /** Returns the place from which the paths in it are resolved. */
  Place origin() {
    int colon = place.lastIndexOf(':');
    return owner == Owner.FILE
        ? new Place(place.substring(0, colon), Integer.parseInt(place.substring(colon + 1)))
        : Place.NOWHERE;
  }

  Node.Mapping tree() {
    return (Node.Mapping) YamlReader.read(json, line -> Place.NOWHERE).get(0);
  }

  @Override
  public String toString() {
    return kind.noun() + " " + Names.quote(name);
  }

  /** Who may change a definition. */
  public enum Owner {
    FILE,
    STORE,
    BUILT_IN
  }
}
