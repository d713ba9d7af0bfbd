package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Template;

/** Finds the alerts that a module has, without trying every rule on every module. */
final class Rulebook {
  private final Definitions definitions;
  private final boolean hasEquations;
  private final Map<String, Shelf> byAgentName = new HashMap<>();
  private final List<Integer> agentPatterns = new ArrayList<>();

  // Agents and modules that the same rules select share the result.
  private final Map<List<Integer>, Shelf> sharedShelves = new HashMap<>();
  private final Map<List<Integer>, List<Binding>> sharedBindings = new HashMap<>();

  Rulebook(Definitions definitions) {
    this.definitions = definitions;
    hasEquations =
        definitions.templates().values().stream()
            .anyMatch(template -> template.condition() instanceof Condition.Trend);
    for (int number = 0; number < definitions.alerts().size(); number++) {
      Optional<String> agent = rule(number).agents().name().exactName();
      if (agent.isPresent()) {
        byAgentName.computeIfAbsent(agent.get(), name -> new Shelf()).add(number, rule(number));
      } else {
        agentPatterns.add(number);
      }
    }
  }

  /** Returns the rules that may concern an agent. */
  List<Shelf> shelvesFor(LiveAgent agent) {
    List<Integer> selected =
        agentPatterns.stream().filter(number -> selects(number, agent)).toList();
    Shelf shared = sharedShelves.computeIfAbsent(selected, this::shelve);
    Shelf own = byAgentName.get(agent.name);
    return own == null ? List.of(shared) : List.of(shared, own);
  }

  boolean hasEquations() {
    return hasEquations;
  }

  /**
   * Returns one binding for each template that is put on a module.
   *
   * @param requested the templates that its agent asks for, which yield to any rule
   */
  List<Binding> bindingsFor(LiveModule module, List<String> requested) {
    List<Binding> ruled = bindingsFor(module);
    if (requested.isEmpty()) {
      return ruled;
    }
    Stream<Binding> further =
        requested.stream()
            .distinct()
            .flatMap(name -> Stream.ofNullable(definitions.templates().get(name)))
            .filter(template -> !(template.condition() instanceof Condition.Trend))
            .filter(
                template ->
                    ruled.stream()
                        .noneMatch(binding -> binding.template().name().equals(template.name())))
            .map(template -> new Binding(template, List.of(), Set.of()));
    return Stream.concat(ruled.stream(), further).toList();
  }

  private List<Binding> bindingsFor(LiveModule module) {
    List<Integer> numbers = new ArrayList<>();
    for (Shelf shelf : module.agent.rules) {
      numbers.addAll(shelf.byModuleName.getOrDefault(module.name, List.of()));
      shelf.modulePatterns.stream()
          .filter(number -> !module.name.isEmpty() && rule(number).module().matches(module.name))
          .forEach(numbers::add);
    }
    numbers.removeIf(
        number -> rule(number).agents().isNarrowed() && !selects(number, module.agent));
    Collections.sort(numbers);
    return sharedBindings.computeIfAbsent(numbers, this::bind);
  }

  private List<Binding> bind(List<Integer> numbers) {
    Map<String, List<AlertRule>> byTemplate =
        numbers.stream()
            .map(this::rule)
            .collect(
                Collectors.groupingBy(
                    AlertRule::template, LinkedHashMap::new, Collectors.toList()));
    return byTemplate.values().stream().map(this::pool).toList();
  }

  /** A flag holds only if every rule has it. A rule with a further flag adds no action. */
  private Binding pool(List<AlertRule> rules) {
    List<AlertRule> exact = rules.stream().filter(AlertRule::isExact).toList();
    List<AlertRule> pooled = exact.isEmpty() ? rules : exact;
    List<AlertRule> active = pooled.stream().filter(rule -> rule.flags().isEmpty()).toList();
    List<AlertRule> deciding = active.isEmpty() ? pooled : active;
    Set<Flag> common = EnumSet.allOf(Flag.class);
    deciding.forEach(rule -> common.retainAll(rule.flags()));
    return new Binding(
        requireNonNull(definitions.templates().get(rules.get(0).template())),
        deciding.stream().flatMap(rule -> rule.assignments().stream()).distinct().toList(),
        Set.copyOf(common.isEmpty() ? deciding.get(0).flags() : common));
  }

  private Shelf shelve(List<Integer> numbers) {
    Shelf shelf = new Shelf();
    numbers.forEach(number -> shelf.add(number, rule(number)));
    return shelf;
  }

  private boolean selects(int number, LiveAgent agent) {
    return rule(number).agents().selects(agent.name, agent.definition);
  }

  private AlertRule rule(int number) {
    return definitions.alerts().get(number);
  }

  /** What the rules say of one alert. */
  record Binding(Template template, List<Assignment> assignments, Set<Flag> flags) {}

  /** Some rules, by their numbers, indexed by module. */
  static final class Shelf {
    private final Map<String, List<Integer>> byModuleName = new HashMap<>();
    private final List<Integer> modulePatterns = new ArrayList<>();

    private void add(int number, AlertRule rule) {
      rule.module()
          .exactName()
          .map(name -> byModuleName.computeIfAbsent(name, any -> new ArrayList<>()))
          .orElse(modulePatterns)
          .add(number);
    }
  }
}
