package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Group;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Counters;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.state.Switch;

/** The agents, modules and alerts that exist, kept in step with the definitions. */
final class Inventory {
  private final Timers timers;
  private final Ledger ledger;
  private final Switchboard switchboard = new Switchboard();
  private final Map<String, LiveAgent> agents = new LinkedHashMap<>();
  private final List<LiveAlert> emptyWindows = new ArrayList<>();

  private Definitions definitions;
  private Rulebook rulebook;
  private int lastModuleId;
  private int moduleCount;

  Inventory(Definitions definitions, Timers timers, Ledger ledger) {
    this.timers = timers;
    this.ledger = ledger;
    this.definitions = definitions;
    rulebook = new Rulebook(definitions);
  }

  Definitions definitions() {
    return definitions;
  }

  int moduleCount() {
    return moduleCount;
  }

  Collection<LiveAgent> agents() {
    return agents.values();
  }

  Stream<LiveModule> modules() {
    return agents.values().stream().flatMap(agent -> agent.modules.values().stream());
  }

  Stream<LiveAlert> alerts() {
    return modules().flatMap(module -> module.alerts.stream());
  }

  @Nullable LiveAgent agent(String name) {
    return agents.get(name);
  }

  @Nullable LiveModule module(String agentName, String name) {
    LiveAgent agent = agents.get(agentName);
    return agent == null ? null : agent.modules.get(name);
  }

  @Nullable LiveAlert alert(AlertKey key) {
    LiveModule module = module(key.agent(), key.module());
    return module == null ? null : alertOf(module, key.template());
  }

  /** Returns the alerts whose windows have not been filled from history. The caller clears it. */
  List<LiveAlert> emptyWindows() {
    return emptyWindows;
  }

  /** Rebuilds what was stored, under the present definitions. */
  void restore(Snapshot snapshot) {
    lastModuleId = snapshot.lastModuleId();
    snapshot.switches().forEach(switchboard::set);
    for (StoredModule row : snapshot.modules()) {
      LiveAgent agent = agents.computeIfAbsent(row.agent(), LiveAgent::new);
      Reading reading = requireNonNullElse(snapshot.readings().get(row.id()), new Reading());
      agent.modules.put(
          row.name(),
          new LiveModule(
              row.id(), agent, row.name(), discovered(row.type()), row.status(), reading));
      moduleCount++;
    }
    define(definitions);
    for (StoredAlert row : snapshot.alerts()) {
      LiveAlert alert = alert(row.key());
      if (alert == null) {
        ledger.dropped(row);
      } else {
        alert.state = row.state();
        restartIfChanged(alert, row.condition());
      }
    }
  }

  /** Puts new definitions in force, and returns the alerts that are new or have a new condition. */
  List<LiveAlert> define(Definitions next) {
    definitions = next;
    rulebook = new Rulebook(next);
    next.agents().keySet().forEach(name -> agents.computeIfAbsent(name, LiveAgent::new));
    List<LiveAlert> fresh = new ArrayList<>();
    agents.values().forEach(agent -> configure(agent, fresh));
    agents
        .values()
        .removeIf(agent -> !next.agents().containsKey(agent.name) && agent.modules.isEmpty());
    return fresh;
  }

  /** Returns the settings that a module would have if it were created, if anything defines it. */
  @Nullable ModuleDefinition definitionFor(LiveAgent agent, String name) {
    ModuleDefinition found = agent.definition.modules().get(name);
    if (found != null) {
      return found;
    }
    for (Policy policy : agent.policies) {
      for (Policy.Entry entry : policy.modules()) {
        if (entry.name().matches(name) && entry.name().exactName().isPresent()) {
          return entry.module();
        }
        found = found == null && entry.name().matches(name) ? entry.module() : found;
      }
    }
    return found;
  }

  /** Returns the module that a sample is for, creating it and its agent if they are new. */
  LiveModule discover(String agentName, String name, ModuleType type) {
    LiveAgent agent = agents.get(agentName);
    if (agent == null) {
      agent = new LiveAgent(agentName);
      agents.put(agentName, agent);
      configure(agent, new ArrayList<>());
    }
    LiveModule module = agent.modules.get(name);
    if (module == null) {
      module =
          create(agent, name, requireNonNullElse(definitionFor(agent, name), discovered(type)));
      int waiting = emptyWindows.size();
      bind(module, new ArrayList<>());
      // A new module has no history to fill a window from.
      emptyWindows.subList(waiting, emptyWindows.size()).clear();
      if (module.definition.type() == ModuleType.KEEP_ALIVE) {
        findKeepAlives(agent);
      }
    }
    return module;
  }

  /** Records an operator's word on a flag. */
  void set(Switch setting) {
    switchboard.set(setting);
    ledger.add(setting);
    if (setting.scope() instanceof Scope.OfAlert scope && alert(scope.alert()) != null) {
      resolveFlags(requireNonNull(alert(scope.alert())).module);
    } else if (setting.scope() instanceof Scope.OfModule scope) {
      Stream.ofNullable(module(scope.agent(), scope.module())).forEach(this::resolveFlags);
    } else if (setting.scope() instanceof Scope.OfAgent scope) {
      Stream.ofNullable(agents.get(scope.agent())).forEach(this::resolveAllFlags);
    } else {
      agents.values().forEach(this::resolveAllFlags);
    }
  }

  /** Removes a module with all that is known of it, and its agent if that has no reason to stay. */
  void forget(LiveModule module) {
    LiveAgent agent = module.agent;
    remove(module);
    if (agent.modules.isEmpty() && !definitions.agents().containsKey(agent.name)) {
      agents.remove(agent.name);
      switchboard.clear(new Scope.OfAgent(agent.name)).forEach(ledger::add);
    }
  }

  private void configure(LiveAgent agent, List<LiveAlert> fresh) {
    boolean defined = definitions.agents().containsKey(agent.name);
    boolean reported = agent.modules.values().stream().anyMatch(Inventory::hasReported);
    boolean abandoned =
        !defined && !agent.modules.isEmpty() && (!reported || agent.name.equals(Service.AGENT));
    agent.definition = definitions.agents().getOrDefault(agent.name, AgentDefinition.DISCOVERED);
    agent.rules = rulebook.shelvesFor(agent);
    agent.policies =
        definitions.policies().stream()
            .filter(policy -> !abandoned && policy.agents().selects(agent.name, agent.definition))
            .toList();
    resolveFlags(agent);
    for (LiveModule module : List.copyOf(agent.modules.values())) {
      reconfigure(module);
    }
    Stream<String> fromPolicies =
        agent.policies.stream()
            .flatMap(policy -> policy.modules().stream())
            .flatMap(entry -> entry.name().exactName().stream());
    for (String name :
        Stream.concat(agent.definition.modules().keySet().stream(), fromPolicies).toList()) {
      if (!agent.modules.containsKey(name)) {
        create(agent, name, requireNonNull(definitionFor(agent, name)));
      }
    }
    agent.modules.values().forEach(module -> bind(module, fresh));
    findKeepAlives(agent);
  }

  /** A module that is no longer defined stays as if discovered, unless no sample ever made it. */
  private void reconfigure(LiveModule module) {
    ModuleDefinition defined = definitionFor(module.agent, module.name);
    ModuleType type = module.definition.type();
    if (defined == null
        && (!hasReported(module) || module.isService() || type == ModuleType.KEEP_ALIVE)) {
      remove(module);
      return;
    }
    module.definition = requireNonNullElse(defined, discovered(type));
    if (module.definition.type() != type) {
      ledger.changed(module);
    }
  }

  private LiveModule create(LiveAgent agent, String name, ModuleDefinition definition) {
    ModuleStatus status =
        ModuleStatus.initial(definition.async() ? Status.NORMAL : Status.NOT_INIT, timers.now());
    LiveModule module =
        new LiveModule(++lastModuleId, agent, name, definition, status, new Reading());
    agent.modules.put(name, module);
    moduleCount++;
    ledger.changed(module);
    return module;
  }

  private void remove(LiveModule module) {
    module.agent.modules.remove(module.name);
    module.agent.troubled.remove(module);
    module.removed = true;
    moduleCount--;
    ledger.changed(module);
    module.alerts.forEach(this::remove);
    switchboard.clear(new Scope.OfModule(module.agent.name, module.name)).forEach(ledger::add);
    if (module.definition.type() == ModuleType.KEEP_ALIVE) {
      findKeepAlives(module.agent);
    }
  }

  private void remove(LiveAlert alert) {
    alert.removed = true;
    ledger.dropped(alert.stored());
    switchboard.clear(new Scope.OfAlert(alert.key())).forEach(ledger::add);
  }

  private void bind(LiveModule module, List<LiveAlert> fresh) {
    List<LiveAlert> bound = new ArrayList<>();
    for (Rulebook.Binding binding : rulebook.bindingsFor(module)) {
      LiveAlert kept = alertOf(module, binding.template().name());
      LiveAlert alert = kept == null ? new LiveAlert(module, binding) : kept;
      Condition before = alert.template().condition();
      alert.binding = binding;
      if (kept == null
          || (!before.equals(binding.template().condition())
              && restartIfChanged(alert, before.spelling()))) {
        openWindow(alert);
        fresh.add(alert);
      }
      bound.add(alert);
    }
    module.alerts.stream().filter(alert -> !bound.contains(alert)).forEach(this::remove);
    module.alerts = List.copyOf(bound);
    resolveFlags(module);
  }

  /** Counting starts again, but an open problem stays, so that those who were told hear its end. */
  private boolean restartIfChanged(LiveAlert alert, String countedFor) {
    boolean changed = !countedFor.equals(alert.template().condition().spelling());
    if (changed) {
      alert.state = alert.state.counting(Counters.ZERO);
      ledger.changed(alert);
    }
    return changed;
  }

  private void openWindow(LiveAlert alert) {
    alert.window = null;
    if (alert.template().condition() instanceof Condition.Aggregate aggregate) {
      alert.window = new Window(aggregate);
      emptyWindows.add(alert);
    }
  }

  private void resolveAllFlags(LiveAgent agent) {
    resolveFlags(agent);
    agent.modules.values().forEach(this::resolveFlags);
  }

  private void resolveFlags(LiveAgent agent) {
    String name = agent.definition.group();
    Group group = definitions.groups().get(name);
    Set<Flag> ofGroup =
        switchboard.resolve(
            () -> new Scope.OfGroup(name), group == null ? Set.of() : group.flags(), Set.of());
    agent.flags =
        switchboard.resolve(() -> new Scope.OfAgent(agent.name), agent.definition.flags(), ofGroup);
  }

  private void resolveFlags(LiveModule module) {
    module.flags =
        switchboard.resolve(
            () -> new Scope.OfModule(module.agent.name, module.name),
            module.definition.flags(),
            module.agent.flags);
    for (LiveAlert alert : module.alerts) {
      alert.flags =
          switchboard.resolve(
              () -> new Scope.OfAlert(alert.key()), alert.binding.flags(), module.flags);
    }
  }

  private static void findKeepAlives(LiveAgent agent) {
    agent.keepAlives =
        agent.modules.values().stream()
            .filter(module -> module.definition.type() == ModuleType.KEEP_ALIVE)
            .toList();
  }

  private static @Nullable LiveAlert alertOf(LiveModule module, String template) {
    return module.alerts.stream()
        .filter(alert -> alert.template().name().equals(template))
        .findAny()
        .orElse(null);
  }

  private static boolean hasReported(LiveModule module) {
    return module.reading.value() != null || module.reading.base() != null;
  }

  private static ModuleDefinition discovered(ModuleType type) {
    return switch (type) {
      case TEXT -> ModuleDefinition.DISCOVERED_TEXT;
      default -> ModuleDefinition.DISCOVERED_NUMBER;
    };
  }
}
