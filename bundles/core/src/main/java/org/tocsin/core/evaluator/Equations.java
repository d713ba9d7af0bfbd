package org.tocsin.core.evaluator;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.equation.Equation;
import org.tocsin.core.equation.Variable;

/** Connects the variables of equations to modules, and evaluates those that have had a sample. */
final class Equations {
  private final Inventory inventory;
  private final Docket docket;
  private final Refills refills;
  private final Set<EquationWatch> sampled = new LinkedHashSet<>();

  /** The equations that name another agent, by its name or its LogTrend numbers. */
  private final Map<Variable.Owner, Set<LiveAlert>> foreign = new HashMap<>();

  private final Map<Variable.Owner, LiveAgent> numbered = new HashMap<>();

  Equations(Inventory inventory, Docket docket, Refills refills) {
    this.inventory = inventory;
    this.docket = docket;
    this.refills = refills;
  }

  void redefined() {
    foreign.clear();
    numbered.clear();
    inventory.agents().forEach(this::index);
    inventory.agents().forEach(agent -> own(agent).forEach(this::connect));
  }

  /** Takes note that an agent is new, or has described itself anew. */
  void agentChanged(LiveAgent agent) {
    index(agent);
    concerning(agent).toList().forEach(this::connect);
  }

  /** Takes note that a sample has created a module, and perhaps its agent. */
  void moduleDiscovered(LiveModule module) {
    if (module.agent.whole != null) {
      concerning(module.agent)
          .filter(alert -> !(alert.trigger instanceof EquationWatch watch) || watch.wants(module))
          .toList()
          .forEach(this::connect);
    }
  }

  /** Evaluates each equation that has had a sample since the last call, once. */
  void evaluate() {
    for (EquationWatch watch : sampled) {
      Stream.ofNullable(watch.evaluate()).forEach(docket::queue);
    }
    sampled.clear();
  }

  private Stream<LiveAlert> concerning(LiveAgent agent) {
    Stream<Variable.Owner> names =
        Stream.concat(Stream.of(new Variable.Owner.Named(agent.name)), numbers(agent));
    return Stream.concat(
            own(agent), names.flatMap(name -> foreign.getOrDefault(name, Set.of()).stream()))
        .filter(alert -> !alert.removed);
  }

  private void index(LiveAgent agent) {
    numbers(agent).forEach(numbers -> numbered.putIfAbsent(numbers, agent));
  }

  private void connect(LiveAlert alert) {
    Equation equation = ((Condition.Trend) alert.template().condition()).equation();
    List<@Nullable LiveModule> modules = new ArrayList<>();
    for (Variable variable : equation.variables()) {
      modules.add(find(variable, alert));
    }
    ZoneId zone = inventory.definitions().settings().zone();
    if (!(alert.trigger instanceof EquationWatch)) {
      alert.trigger = new EquationWatch(alert, equation, sampled::add);
    }
    EquationWatch watch = (EquationWatch) alert.trigger;
    if (watch.connect(modules, zone)) {
      refills.add(watch);
    }
  }

  private @Nullable LiveModule find(Variable variable, LiveAlert alert) {
    LiveAgent agent = alert.module.agent;
    if (!(variable.owner() instanceof Variable.Owner.Own)) {
      foreign.computeIfAbsent(variable.owner(), owner -> new LinkedHashSet<>()).add(alert);
      agent =
          variable.owner() instanceof Variable.Owner.Named named
              ? inventory.agent(named.agent())
              : numbered.get(variable.owner());
    }
    if (agent == null) {
      return null;
    }
    LiveModule same = agent.modules.get(variable.name());
    return same != null || variable.exact()
        ? same
        : agent.modules.values().stream()
            .filter(module -> EquationWatch.isNamed(module, variable))
            .findFirst()
            .orElse(null);
  }

  private static Stream<LiveAlert> own(LiveAgent agent) {
    return Stream.ofNullable(agent.whole).flatMap(whole -> whole.alerts.stream());
  }

  private static Stream<Variable.Owner> numbers(LiveAgent agent) {
    return Stream.ofNullable(agent.definition.logTrend())
        .map(id -> new Variable.Owner.Numbered(id.source(), id.agent()));
  }
}
