package org.tocsin.config.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.DefinitionKind;

/** The items and settings of several documents, gathered but not yet understood. */
public final class Outline {
  private static final String KEYS =
      Arrays.stream(DefinitionKind.values())
              .map(DefinitionKind::plural)
              .collect(Collectors.joining(" "))
          + " "
          + SettingsReader.KEYS;

  private final Findings findings;
  private final List<Item> items = new ArrayList<>();
  private Node.Mapping settings = Node.Mapping.EMPTY;

  public Outline(Findings findings) {
    this.findings = findings;
  }

  public List<Item> items() {
    return items;
  }

  public Node.Mapping settings() {
    return settings;
  }

  /** Adds a whole document. Keys that start with {@code x-} are free, as a place for anchors. */
  public void add(Node document) {
    if (!(document instanceof Node.Mapping map)) {
      throw document.mistake(
          "expected top-level keys such as agents, actions, templates and alerts");
    }
    for (Node.Pair pair : map.pairs()) {
      if (!pair.key().text().startsWith("x-")) {
        findings.attempt(() -> add(pair));
      }
    }
  }

  /** Puts settings in the place of any that are there. */
  public void override(Node.Mapping others) {
    others.pairs().forEach(pair -> settings = settings.with(pair.key().text(), pair.value()));
  }

  private void add(Node.Pair pair) {
    String key = pair.key().text();
    Setting setting =
        new Section("the file", new Node.Mapping(pair.key().place(), List.of(pair)), KEYS)
            .get(key)
            .orElse(null);
    if (setting == null) {
      return;
    }
    DefinitionKind kind = DefinitionKind.parse(key).orElse(null);
    if (kind == null) {
      set(setting);
    } else if (setting.node() instanceof Node.Sequence list) {
      list.items().forEach(node -> findings.attempt(() -> items.add(Item.of(kind, node))));
    } else {
      throw setting.mistake("expected a list; start each item with \"- \"");
    }
  }

  private void set(Setting setting) {
    Optional<Node> earlier = settings.get(setting.key());
    if (earlier.isPresent() && !settings.text(setting.key()).equals(Optional.of(setting.text()))) {
      throw setting.mistake("it is set to something else at " + earlier.get().place());
    }
    settings = settings.with(setting.key(), setting.node());
  }
}
