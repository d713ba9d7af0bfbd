package org.tocsin.core.evaluator;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Status;
import org.tocsin.core.state.Reading;

/** An agent as the evaluator holds it. */
final class LiveAgent {
  final String name;
  final Map<String, LiveModule> modules = new LinkedHashMap<>();

  /** The modules that can shield this agent's children: critical, or with a critical alert. */
  final Set<LiveModule> troubled = new LinkedHashSet<>(2);

  AgentDefinition definition = AgentDefinition.DISCOVERED;
  Set<Flag> flags = Set.of();
  List<Rulebook.Shelf> rules = List.of();
  List<Policy> policies = List.of();
  List<LiveModule> keepAlives = List.of();

  /** The stand-in for a module on which its equations' alerts are. */
  @Nullable LiveModule whole;

  LiveAgent(String name) {
    this.name = name;
  }

  /** Returns all that can have alerts. */
  Stream<LiveModule> carriers() {
    return Stream.concat(modules.values().stream(), Stream.ofNullable(whole));
  }

  Stream<LiveAlert> alerts() {
    return carriers().flatMap(module -> module.alerts.stream());
  }

  void findKeepAlives() {
    keepAlives =
        modules.values().stream()
            .filter(module -> module.definition.type() == ModuleType.KEEP_ALIVE)
            .toList();
  }

  long lastContact() {
    return modules.values().stream()
        .mapToLong(module -> module.reading.contact())
        .max()
        .orElse(Reading.NEVER);
  }

  /** Returns the worst status of its enabled modules. */
  Status worstStatus() {
    return modules.values().stream()
        .filter(module -> !module.flags.contains(Flag.DISABLED))
        .map(LiveModule::status)
        .max(Comparator.naturalOrder())
        .orElse(Status.NOT_INIT);
  }

  /** Returns the module whose critical status has put the agent in safe mode, if one has. */
  @Nullable LiveModule safeModeCause() {
    LiveModule chosen =
        definition.safeModule() == null ? null : modules.get(definition.safeModule());
    return chosen != null && chosen.state.known() == Status.CRITICAL ? chosen : null;
  }
}
