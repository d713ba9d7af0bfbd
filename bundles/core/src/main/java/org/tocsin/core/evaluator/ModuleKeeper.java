package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Status;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredModule;

/** Creates, redefines and removes the modules of agents, and numbers them. */
final class ModuleKeeper {
  private final Descriptions descriptions;
  private final AlertBinder binder;
  private final Timers timers;
  private final Ledger ledger;
  private int lastModuleId;
  private int moduleCount;

  ModuleKeeper(Descriptions descriptions, AlertBinder binder, Timers timers, Ledger ledger) {
    this.descriptions = descriptions;
    this.binder = binder;
    this.timers = timers;
    this.ledger = ledger;
  }

  int count() {
    return moduleCount;
  }

  /** Gives the stored modules back to their agents, as if they had been discovered. */
  void restore(Snapshot snapshot, Function<String, LiveAgent> agents) {
    lastModuleId = snapshot.lastModuleId();
    for (StoredModule row : snapshot.modules()) {
      LiveAgent agent = agents.apply(row.agent());
      Reading reading = requireNonNullElse(snapshot.readings().get(row.id()), new Reading());
      agent.modules.put(
          row.name(),
          new LiveModule(
              row.id(), agent, row.name(), discovered(row.type()), row.status(), reading));
      moduleCount++;
    }
  }

  /** Creates the module that a first sample is for. */
  LiveModule discover(LiveAgent agent, String name, ModuleType type) {
    LiveModule module =
        create(agent, name, requireNonNullElse(definitionFor(agent, name), discovered(type)));
    if (module.definition.type() == ModuleType.KEEP_ALIVE) {
      agent.findKeepAlives();
    }
    return module;
  }

  /** Brings an agent's modules into line with its definition, its policies and its own word. */
  void configure(LiveAgent agent) {
    List.copyOf(agent.modules.values()).forEach(this::reconfigure);
    Stream<String> ofPolicies =
        agent.policies.stream()
            .flatMap(policy -> policy.modules().stream())
            .flatMap(entry -> entry.name().exactName().stream());
    for (String name :
        Stream.of(
                agent.definition.modules().keySet().stream(),
                ofPolicies,
                descriptions.modules(agent.name).keySet().stream())
            .flatMap(names -> names)
            .toList()) {
      if (!agent.modules.containsKey(name)) {
        create(agent, name, requireNonNull(definitionFor(agent, name)));
      }
    }
    agent.findKeepAlives();
  }

  /** Its agent's definition comes first, then a policy's by name, by pattern, and its own word. */
  @Nullable ModuleDefinition definitionFor(LiveAgent agent, String name) {
    Stream<ModuleDefinition> ofPolicies =
        agent.policies.stream()
            .flatMap(policy -> policy.modules().stream())
            .filter(entry -> entry.name().matches(name))
            .sorted(Comparator.comparing(entry -> entry.name().exactName().isEmpty()))
            .map(Policy.Entry::module);
    return Optional.ofNullable(agent.definition.modules().get(name))
        .or(ofPolicies::findFirst)
        .or(
            () ->
                Optional.ofNullable(descriptions.modules(agent.name).get(name))
                    .map(DescribedModule::definition))
        .orElse(null);
  }

  /** A module that is no longer defined stays as if discovered, unless no sample ever made it. */
  private void reconfigure(LiveModule module) {
    ModuleDefinition defined = definitionFor(module.agent, module.name);
    ModuleType type = module.definition.type();
    if (defined == null
        && (!module.hasReported() || module.isService() || type == ModuleType.KEEP_ALIVE)) {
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

  void remove(LiveModule module) {
    module.agent.modules.remove(module.name);
    module.agent.troubled.remove(module);
    module.removed = true;
    module.follower = null;
    moduleCount--;
    ledger.changed(module);
    module.alerts.forEach(binder::remove);
    binder.forgetFlags(new Scope.OfModule(module.agent.name, module.name));
    if (module.definition.type() == ModuleType.KEEP_ALIVE) {
      module.agent.findKeepAlives();
    }
  }

  private static ModuleDefinition discovered(ModuleType type) {
    return type == ModuleType.TEXT
        ? ModuleDefinition.DISCOVERED_TEXT
        : ModuleDefinition.DISCOVERED_NUMBER;
  }
}
