package org.tocsin.config.lint;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tocsin.config.read.Section;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Downtime;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;

/**
 * Questions selectors that match nothing that is defined, and conditions that the modules they
 * match cannot meet. Agents and modules may also just start reporting, so it says nothing of a
 * plain {@code *}, of any agent if none is defined, or of the modules of an agent that lists none.
 */
final class SelectorChecks {
  /** How many names patterns may be tried on in all. Past it, these checks stop. */
  private static final long MAX_TRIALS = 5_000_000;

  private final Definitions definitions;
  private final Doubts doubts;
  private final Map<String, AgentDefinition> agents;
  private final Set<String> groups;
  private final Map<AgentSelector, List<String>> selections = new HashMap<>();
  private long trials;

  SelectorChecks(Definitions definitions, Doubts doubts) {
    this.definitions = definitions;
    this.doubts = doubts;
    agents = new HashMap<>(definitions.agents());
    agents.remove(Service.AGENT);
    groups = new HashSet<>(definitions.groups().keySet());
    agents.values().forEach(agent -> groups.addAll(agent.groups()));
  }

  void check() {
    definitions.policies().forEach(policy -> checkAgents(policy, policy.agents()));
    for (Downtime downtime : definitions.downtimes()) {
      checkAgents(downtime, downtime.agents());
      checkModules(downtime, downtime.agents(), downtime.module());
    }
    definitions.alerts().forEach(this::checkAlert);
    definitions.agents().forEach(this::checkOwnModules);
  }

  private void checkAlert(AlertRule rule) {
    Section origin = doubts.origin(rule);
    if (origin.has("agent") || origin.has("group")) {
      checkAgents(rule, rule.agents());
    }
    if (origin.has("module")) {
      checkCondition(rule, checkModules(rule, rule.agents(), rule.module()));
    }
  }

  private void checkOwnModules(String name, AgentDefinition agent) {
    if (agent.safeModule() != null) {
      checkNamed(agent, "safe_mode", name, agent.safeModule());
    }
    AgentDefinition.Parent parent = agent.parent();
    if (parent != null && parent.module() != null) {
      checkNamed(agent, "parent_module", parent.agent(), parent.module());
    }
  }

  private void checkAgents(Object subject, AgentSelector selector) {
    boolean everyone = selector.name().equals(Glob.ALL);
    String group = selector.group();
    if (group != null && !groups.isEmpty() && !groups.contains(group)) {
      doubts.warn(
          subject,
          "group",
          "no defined agent is in " + Names.quote(group) + doubts.suggestion(group, groups));
    } else if (!everyone
        && !agents.isEmpty()
        && !selector.name().matches(Service.AGENT)
        && selected(selector).isEmpty()
        && trials <= MAX_TRIALS) {
      String pattern = selector.name().toString();
      doubts.warn(
          subject,
          "agent",
          Names.quote(pattern)
              + " matches no defined agent"
              + (selector.isNarrowed()
                  ? " that the other keys select"
                  : ", which is fine if one reports by itself"
                      + doubts.nearSuggestion(pattern, agents.keySet())));
    }
  }

  private void checkNamed(Object subject, String key, String agent, String module) {
    List<String> one = agents.containsKey(agent) ? List.of(agent) : List.of();
    if (modules(one, Glob.exactly(module)).isEmpty()) {
      warnOfModule(subject, key, one, module);
    }
  }

  /** Returns the defined modules that a selector matches, or none if it is a plain star. */
  private List<ModuleDefinition> checkModules(Object subject, AgentSelector selector, Glob module) {
    List<String> selected = selected(selector);
    List<ModuleDefinition> found = modules(selected, module);
    boolean everyone = selector.name().equals(Glob.ALL) && !selector.isNarrowed();
    if (found.isEmpty() && !everyone && !module.equals(Glob.ALL)) {
      warnOfModule(subject, "module", selected, module.toString());
    }
    return everyone ? List.of() : found;
  }

  private void warnOfModule(Object subject, String key, List<String> selected, String module) {
    if (trials > MAX_TRIALS) {
      return;
    }
    Set<String> listed = new HashSet<>();
    selected.forEach(name -> listed.addAll(agent(name).modules().keySet()));
    trials += selected.size() + listed.size();
    if (!listed.isEmpty()) {
      doubts.warn(
          subject,
          key,
          Names.quote(module) + " matches no defined module" + doubts.suggestion(module, listed));
    }
  }

  private void checkCondition(AlertRule rule, List<ModuleDefinition> modules) {
    Condition condition = requireNonNull(definitions.templates().get(rule.template())).condition();
    if (modules.isEmpty()
        || trials > MAX_TRIALS
        || !(condition instanceof Condition.Keyword keyword)) {
      return;
    }
    if (modules.stream().noneMatch(module -> canBe(module, keyword))) {
      String word = keyword.spelling();
      doubts.warn(
          rule,
          "module",
          Names.quote(rule.template())
              + " waits for the status "
              + word
              + ", but "
              + Names.quote(rule.module().toString())
              + (keyword == Condition.Keyword.UNKNOWN
                  ? " never goes unknown, being async or keep_alive"
                  : " has no " + word + " threshold"));
    }
  }

  private static boolean canBe(ModuleDefinition module, Condition.Keyword status) {
    boolean warns = !module.rules().warning().equals(Threshold.NEVER);
    return switch (status) {
      case WARNING -> warns;
      case CRITICAL ->
          !module.rules().critical().equals(Threshold.NEVER)
              || (warns && module.rules().maxWarnings() > 0);
      case UNKNOWN -> !module.async() && module.type() != ModuleType.KEEP_ALIVE;
      default -> true;
    };
  }

  private List<String> selected(AgentSelector selector) {
    return selections.computeIfAbsent(
        selector,
        any ->
            matching(agents, selector.name())
                .filter(name -> selector.selects(name, agent(name)))
                .toList());
  }

  /** Returns the modules that some agents' own definitions, or else their policies, give them. */
  private List<ModuleDefinition> modules(List<String> selected, Glob pattern) {
    List<ModuleDefinition> found = new ArrayList<>();
    for (String name : selected) {
      if (selected.size() > 1 && ++trials > MAX_TRIALS) {
        break;
      }
      Map<String, ModuleDefinition> own = agent(name).modules();
      matching(own, pattern).forEach(module -> found.add(requireNonNull(own.get(module))));
      if (pattern.exactName().filter(own::containsKey).isEmpty()) {
        addFromPolicies(name, pattern, found);
      }
    }
    return found;
  }

  private void addFromPolicies(String name, Glob pattern, List<ModuleDefinition> found) {
    for (Policy policy : definitions.policies()) {
      trials += 1 + policy.modules().size();
      if (trials > MAX_TRIALS) {
        return;
      }
      if (policy.agents().selects(name, agent(name))) {
        policy.modules().stream()
            .filter(entry -> mayOverlap(entry.name(), pattern))
            .forEach(entry -> found.add(entry.module()));
      }
    }
  }

  private static boolean mayOverlap(Glob one, Glob other) {
    return one.exactName()
        .map(other::matches)
        .or(() -> other.exactName().map(one::matches))
        .orElse(true);
  }

  private Stream<String> matching(Map<String, ?> named, Glob pattern) {
    if (pattern.exactName().isPresent()) {
      return pattern.exactName().filter(named::containsKey).stream();
    }
    trials += named.size();
    return trials > MAX_TRIALS ? Stream.empty() : named.keySet().stream().filter(pattern::matches);
  }

  private AgentDefinition agent(String name) {
    return requireNonNull(agents.get(name));
  }
}
