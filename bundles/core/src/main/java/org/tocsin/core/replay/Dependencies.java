package org.tocsin.core.replay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.Template;
import org.tocsin.core.equation.Variable;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.view.Selection;

/** Works out whose history can bear on the alerts of some chosen modules. */
final class Dependencies {
  private Dependencies() {}

  /**
   * Returns the stored modules to feed, by id: those of the chosen agents, of the agents in
   * services and equations, and of all their ancestors. A correlation may count anybody's events,
   * and then it is all of them. Services and keep-alives are left to the evaluator.
   */
  static Map<Integer, StoredModule> of(Selection chosen, Snapshot stored, List<Definitions> sides) {
    List<Variable.Owner> owners = sides.stream().flatMap(Dependencies::equationOwners).toList();
    boolean all =
        sides.stream().anyMatch(side -> !correlating(side, Item.Kind.EVENT).isEmpty())
            || owners.stream().anyMatch(Variable.Owner.Numbered.class::isInstance);
    Queue<String> wanted = new ArrayDeque<>();
    stored.modules().stream()
        .filter(module -> all || Subject.of(module).isIn(chosen))
        .forEach(module -> wanted.add(module.agent()));
    for (Variable.Owner owner : owners) {
      if (owner instanceof Variable.Owner.Named named) {
        wanted.add(named.agent());
      }
    }
    Map<String, List<String>> parents = new HashMap<>();
    stored.descriptions().forEach(said -> addParent(parents, said.agent(), said.description()));
    for (Definitions side : sides) {
      side.agents().forEach((name, agent) -> addParent(parents, name, agent));
      side.services().stream()
          .flatMap(service -> service.elements().stream())
          .forEach(element -> wanted.add(element.agent()));
    }
    Set<String> agents = new HashSet<>();
    for (String agent = wanted.poll(); agent != null; agent = wanted.poll()) {
      if (agents.add(agent)) {
        wanted.addAll(parents.getOrDefault(agent, List.of()));
      }
    }
    return stored.modules().stream()
        .filter(module -> agents.contains(module.agent()) && !isComputed(module))
        .collect(Collectors.toMap(StoredModule::id, module -> module));
  }

  /** Names the correlations that are about a kind of item. */
  static List<String> correlating(Definitions definitions, Item.Kind kind) {
    return definitions.correlations().stream()
        .map(StandaloneAlert::template)
        .filter(
            template ->
                template.condition() instanceof Condition.Correlated correlated
                    && correlated.rule().kinds().contains(kind))
        .map(Template::name)
        .toList();
  }

  private static boolean isComputed(StoredModule module) {
    return module.type() == ModuleType.KEEP_ALIVE || module.agent().equals(Service.AGENT);
  }

  private static Stream<Variable.Owner> equationOwners(Definitions definitions) {
    return definitions.templates().values().stream()
        .flatMap(
            template ->
                template.condition() instanceof Condition.Trend trend
                    ? trend.equation().variables().stream()
                    : Stream.empty())
        .map(Variable::owner);
  }

  private static void addParent(
      Map<String, List<String>> parents, String name, @Nullable AgentDefinition agent) {
    if (agent != null && agent.parent() != null) {
      parents.computeIfAbsent(name, child -> new ArrayList<>()).add(agent.parent().agent());
    }
  }
}
