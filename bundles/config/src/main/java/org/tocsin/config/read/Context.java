package org.tocsin.config.read;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tocsin.config.tree.Node;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;

/** What the readers share: the names that exist, and what they have found so far. */
final class Context {
  private final Map<DefinitionKind, Map<String, Item>> named = new EnumMap<>(DefinitionKind.class);
  private final List<Item> items;
  private final Findings findings;
  private String reading = "the settings";

  Context(List<Item> items, Findings findings) {
    this.items = items;
    this.findings = findings;
    for (Item item : items) {
      Item first = item.isNamed() ? named(item.kind()).putIfAbsent(item.name(), item) : null;
      if (first != null) {
        findings.add(item.node().mistake(item + " is already defined at " + first.node().place()));
      }
    }
  }

  /** Reads each item of a kind. A mistake in one is recorded, and the rest are still read. */
  <T> List<T> each(DefinitionKind kind, Function<Item, T> reader) {
    List<T> read = new ArrayList<>();
    for (Item item : items) {
      if (item.kind() == kind) {
        reading = item.toString();
        findings.attempt(() -> read.add(reader.apply(item)));
      }
    }
    return read;
  }

  <T> Map<String, T> byName(DefinitionKind kind, Function<Item, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    each(kind, item -> Map.entry(item.name(), reader.apply(item)))
        .forEach(entry -> read.put(entry.getKey(), entry.getValue()));
    return read;
  }

  Set<String> names(DefinitionKind kind) {
    return named(kind).keySet();
  }

  /** Reads the name of a definition that must exist. */
  String refer(DefinitionKind kind, Setting setting) {
    String name = setting.name();
    if (!names(kind).contains(name)) {
      throw setting.mistake(
          "no "
              + kind.noun()
              + " is named "
              + Names.quote(name)
              + findings.suggest(name, names(kind)));
    }
    findings.references().add(new Reference(reading, setting.node().place(), kind, name));
    return name;
  }

  /** Reads the name of something that need not be defined, such as an agent. */
  String mention(DefinitionKind kind, Setting setting) {
    return names(kind).contains(setting.name()) ? refer(kind, setting) : setting.name();
  }

  /** Reads the keys {@code agent}, {@code group} and {@code logtrend}; at least one is needed. */
  AgentSelector agents(Section section) {
    if (Stream.of("agent", "group", "logtrend").noneMatch(section::has)) {
      throw section.mistake("needs 'agent' or 'group'; agent: \"*\" selects all");
    }
    Glob name = section.get("agent").map(Setting::glob).orElse(Glob.ALL);
    return new AgentSelector(
        name,
        section.get("group").map(group -> mention(DefinitionKind.GROUP, group)).orElse(null),
        section.get("logtrend").map(AgentReader::logTrendId).orElse(null));
  }

  void warn(Setting setting, String doubt) {
    findings.warn(setting.mistake(doubt));
  }

  /** Notes what something was read from, so that a later doubt about it can name the place. */
  <T> T from(Section origin, T read) {
    findings.origins().put(read, origin);
    return read;
  }

  /**
   * Refuses definitions of a kind that lead back to themselves, or through too long a chain.
   *
   * @param links the names that each one leads to
   */
  void refuseCycles(DefinitionKind kind, String key, Map<String, List<String>> links) {
    Chains chains = new Chains(links);
    for (String start : links.keySet()) {
      chains
          .fault(start)
          .ifPresent(
              fault -> {
                Node.Mapping node = requireNonNull(named(kind).get(fault.name())).node();
                findings.add(node.get(key).orElse(node).mistake(key + ": " + fault.cause()));
              });
    }
  }

  private Map<String, Item> named(DefinitionKind kind) {
    return named.computeIfAbsent(kind, any -> new LinkedHashMap<>());
  }
}
