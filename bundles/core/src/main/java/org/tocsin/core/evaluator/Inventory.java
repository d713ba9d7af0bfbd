package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Census;

/** The agents and modules that exist, kept in step with the definitions. */
final class Inventory {
  private static final int MAX_GENERATIONS = 100;

  private final Timers timers;
  private final Ledger ledger;
  private final AlertBinder binder;
  private final Descriptions descriptions;
  private final ModuleKeeper keeper;
  private final Set<String> changedAgents = new LinkedHashSet<>();
  private final Map<String, LiveAgent> agents = new LinkedHashMap<>();

  /** The correlation and trap alerts, which belong to no agent's modules. */
  private final Map<AlertKey, LiveAlert> standalone = new LinkedHashMap<>();

  private Definitions definitions;
  private Rulebook rulebook;
  private @Nullable Map<String, LiveAgent> byAddress;

  Inventory(Definitions definitions, Timers timers, Ledger ledger, AlertBinder binder) {
    this.timers = timers;
    this.ledger = ledger;
    this.binder = binder;
    this.definitions = definitions;
    descriptions = new Descriptions(ledger);
    keeper = new ModuleKeeper(descriptions, binder, timers, ledger);
    rulebook = new Rulebook(definitions);
  }

  Definitions definitions() {
    return definitions;
  }

  int moduleCount() {
    return keeper.count();
  }

  Census census() {
    AlertCount alerts = ledger.alertCount();
    return new Census(agents.size(), keeper.count(), alerts.all(), alerts.fired());
  }

  Collection<LiveAgent> agents() {
    return agents.values();
  }

  Map<AlertKey, LiveAlert> standalone() {
    return standalone;
  }

  Stream<LiveModule> modules() {
    return agents.values().stream().flatMap(agent -> agent.modules.values().stream());
  }

  Stream<LiveAlert> alerts() {
    return Stream.concat(
        agents.values().stream().flatMap(LiveAgent::alerts), standalone.values().stream());
  }

  @Nullable LiveAgent agent(String name) {
    return agents.get(name);
  }

  /** Returns the agent that has an address, or else that name. */
  @Nullable LiveAgent agentAt(String address) {
    if (byAddress == null) {
      Map<String, LiveAgent> index = new HashMap<>();
      agents
          .values()
          .forEach(
              agent -> agent.definition.addresses().forEach(own -> index.putIfAbsent(own, agent)));
      byAddress = index;
    }
    return byAddress.getOrDefault(address, agents.get(address));
  }

  @Nullable LiveModule module(String agentName, String name) {
    LiveAgent agent = agents.get(agentName);
    return agent == null ? null : agent.modules.get(name);
  }

  /** Returns a module if it exists, and else a stand-in on its agent, or on a stand-in for that. */
  LiveModule moduleOrStandIn(String agentName, String name) {
    LiveAgent agent = agents.get(agentName);
    if (agent == null) {
      // A host that only writes logs is no agent, but a flag can be set on its name.
      agent = new LiveAgent(agentName);
      binder.resolveFlags(agent, definitions);
    }
    return requireNonNullElse(
        agent.modules.get(name), LiveModule.standIn(agent, name, timers.now()));
  }

  @Nullable LiveAlert alert(AlertKey key) {
    LiveAgent agent = agents.get(key.agent());
    LiveModule module =
        agent == null
            ? null
            : key.module().isEmpty() ? agent.whole : agent.modules.get(key.module());
    LiveAlert found = module == null ? null : module.alert(key.template());
    return found == null ? standalone.get(key) : found;
  }

  /** Rebuilds what was stored, and returns the rows of alerts that are on no agent or module. */
  List<StoredAlert> restore(Snapshot snapshot) {
    snapshot.switches().forEach(binder.switchboard()::set);
    descriptions.restore(snapshot.descriptions());
    snapshot
        .descriptions()
        .forEach(description -> agents.computeIfAbsent(description.agent(), LiveAgent::new));
    keeper.restore(snapshot, name -> agents.computeIfAbsent(name, LiveAgent::new));
    define(definitions);
    List<StoredAlert> others = new ArrayList<>();
    for (StoredAlert row : snapshot.alerts()) {
      LiveAlert alert = alert(row.key());
      if (alert == null) {
        others.add(row);
      } else {
        ledger.alertCount().assign(alert, row.state());
        binder.restartIfChanged(alert, row.condition());
      }
    }
    return others;
  }

  /** Puts new definitions in force, and returns the alerts that are new or have a new condition. */
  List<LiveAlert> define(Definitions next) {
    definitions = next;
    rulebook = new Rulebook(next);
    byAddress = null;
    next.agents().keySet().forEach(name -> agents.computeIfAbsent(name, LiveAgent::new));
    // The parents that agents name themselves are then tested against the new tree alone.
    agents.values().forEach(agent -> agent.definition = defined(agent));
    List<LiveAlert> fresh =
        agents.values().stream()
            .flatMap(agent -> configure(agent).stream())
            .collect(Collectors.toList());
    List.copyOf(agents.values()).forEach(this::dropIfEmpty);
    return fresh;
  }

  /** Takes in what an agent says of itself, and returns the agent if that changes it. */
  @Nullable LiveAgent describe(Packet packet) {
    int room = definitions.settings().maxModules() - keeper.count();
    boolean admissible =
        agents.containsKey(packet.agent())
            || (room > 0 && Names.fault(packet.agent(), Names.MAX_LENGTH).isEmpty());
    if (!admissible || isReserved(packet.agent()) || !descriptions.learn(packet, room)) {
      return null;
    }
    LiveAgent agent = agents.computeIfAbsent(packet.agent(), LiveAgent::new);
    configure(agent);
    changedAgents.add(agent.name);
    return agent;
  }

  /** Returns the agents that have appeared, gained a module or described themselves anew. */
  List<String> takeChangedAgents() {
    List<String> taken = List.copyOf(changedAgents);
    taken.forEach(changedAgents::remove);
    return taken;
  }

  static boolean isReserved(String agent) {
    return agent.equals(Service.AGENT) || agent.equals(StandaloneAlert.AGENT);
  }

  /** Tells whether an agent has asked for no new modules, and nothing defines this one. */
  boolean refuses(String agentName, String name) {
    return descriptions.isClosed(agentName)
        && keeper.definitionFor(requireNonNull(agents.get(agentName)), name) == null;
  }

  /** Returns the module that a sample is for, creating it and its agent if they are new. */
  LiveModule discover(String agentName, String name, ModuleType type) {
    LiveAgent agent = agents.get(agentName);
    if (agent == null) {
      agent = new LiveAgent(agentName);
      agents.put(agentName, agent);
      configure(agent);
    }
    LiveModule module = agent.modules.get(name);
    if (module == null) {
      module = keeper.discover(agent, name, type);
      bind(module);
      changedAgents.add(agentName);
    }
    return module;
  }

  /** Records an operator's word on a flag. */
  void set(Switch setting) {
    binder.switchboard().set(setting);
    ledger.add(setting);
    if (setting.scope() instanceof Scope.OfAlert scope) {
      Stream.ofNullable(alert(scope.alert())).forEach(alert -> binder.resolveFlags(alert.module));
    } else if (setting.scope() instanceof Scope.OfModule scope) {
      Stream.ofNullable(module(scope.agent(), scope.module())).forEach(binder::resolveFlags);
    } else {
      Stream<LiveAgent> concerned =
          setting.scope() instanceof Scope.OfAgent scope
              ? Stream.ofNullable(agents.get(scope.agent()))
              : agents.values().stream();
      concerned.forEach(
          agent -> {
            binder.resolveFlags(agent, definitions);
            agent.carriers().forEach(binder::resolveFlags);
          });
    }
  }

  /** Removes a module with all that is known of it, and its agent if that has no reason to stay. */
  void forget(LiveModule module) {
    descriptions.forget(module.agent.name, module.name);
    keeper.remove(module);
    if (module.agent.modules.isEmpty()) {
      descriptions.forget(module.agent.name);
      dropIfEmpty(module.agent);
    }
  }

  private void dropIfEmpty(LiveAgent agent) {
    if (agent.modules.isEmpty() && !isNamed(agent)) {
      agents.remove(agent.name);
      byAddress = null;
      agent.alerts().forEach(binder::remove);
      binder.forgetFlags(new Scope.OfAgent(agent.name));
    }
  }

  private boolean isNamed(LiveAgent agent) {
    return definitions.agents().containsKey(agent.name) || descriptions.has(agent.name);
  }

  private AgentDefinition defined(LiveAgent agent) {
    return definitions.agents().getOrDefault(agent.name, AgentDefinition.DISCOVERED);
  }

  private List<LiveAlert> configure(LiveAgent agent) {
    boolean reported = agent.modules.values().stream().anyMatch(LiveModule::hasReported);
    boolean abandoned =
        !isNamed(agent) && !agent.modules.isEmpty() && (!reported || isReserved(agent.name));
    agent.definition =
        descriptions.merge(agent.name, defined(agent), parent -> canBeParent(parent, agent));
    byAddress = agent.definition.addresses().isEmpty() ? byAddress : null;
    agent.rules = rulebook.shelvesFor(agent);
    agent.policies =
        definitions.policies().stream()
            .filter(policy -> !abandoned && policy.agents().selects(agent.name, agent.definition))
            .toList();
    binder.resolveFlags(agent, definitions);
    keeper.configure(agent);
    if (agent.whole == null && rulebook.hasEquations()) {
      agent.whole = LiveModule.standIn(agent, "", timers.now());
    }
    return agent.carriers().flatMap(module -> bind(module).stream()).collect(Collectors.toList());
  }

  private boolean canBeParent(String name, LiveAgent child) {
    String ancestor = name;
    for (int generation = 0;
        generation < MAX_GENERATIONS && !ancestor.equals(child.name);
        generation++) {
      LiveAgent agent = agents.get(ancestor);
      AgentDefinition.Parent next = agent == null ? null : agent.definition.parent();
      if (next == null) {
        return true;
      }
      ancestor = next.agent();
    }
    return false;
  }

  private List<LiveAlert> bind(LiveModule module) {
    DescribedModule described = descriptions.modules(module.agent.name).get(module.name);
    return binder.bind(
        module,
        rulebook.bindingsFor(module, described == null ? List.of() : described.templates()));
  }
}
