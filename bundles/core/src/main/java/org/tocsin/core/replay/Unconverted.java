package org.tocsin.core.replay;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Policy;
import org.tocsin.core.definition.Status;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.SelfDescription;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredModule;

/**
 * Definitions, and a state to start from, for values that come from history. Those have been
 * converted already, so every counter becomes a plain number and every multiplier 1.
 */
final class Unconverted {
  final Definitions definitions;
  final Snapshot start;

  private final IdentityHashMap<ModuleDefinition, Conversion> removed = new IdentityHashMap<>();

  /** Takes from the stored state what agents have said of themselves, and the types of modules. */
  Unconverted(Definitions original, Snapshot stored, Collection<StoredModule> fed) {
    definitions =
        new Definitions(
            original.settings(),
            original.groups(),
            original.tags(),
            mapValues(original.agents(), this::plain),
            original.policies().stream().map(this::plain).toList(),
            original.commands(),
            original.actions(),
            original.templates(),
            original.alerts(),
            original.correlations(),
            original.traps(),
            original.services(),
            original.downtimes());
    Map<String, SelfDescription> described =
        stored.descriptions().stream()
            .collect(Collectors.toMap(SelfDescription::agent, description -> description));
    List<StoredModule> known =
        fed.stream()
            .filter(module -> mustBeKnown(module, original, described.get(module.agent())))
            .map(Unconverted::blank)
            .toList();
    start =
        new Snapshot(
            known,
            known.stream().collect(Collectors.toMap(StoredModule::id, Unconverted::heardFrom)),
            List.of(),
            List.of(),
            stored.descriptions().stream().map(this::plain).toList(),
            stored.lastModuleId(),
            0);
  }

  /** Returns the conversion that a module had before, given its settings in the simulation. */
  Optional<Conversion> removedFrom(ModuleDefinition module) {
    return Optional.ofNullable(removed.get(module));
  }

  /**
   * Tells whether a module's first value would not make it what it is: a text may look like a
   * number, and an agent that has described itself may take no new modules.
   */
  private static boolean mustBeKnown(
      StoredModule module, Definitions definitions, @Nullable SelfDescription said) {
    AgentDefinition agent =
        definitions.agents().getOrDefault(module.agent(), AgentDefinition.DISCOVERED);
    return !agent.modules().containsKey(module.name())
        && (said == null
            ? module.type() == ModuleType.TEXT
            : !said.modules().containsKey(module.name()));
  }

  private static StoredModule blank(StoredModule module) {
    return new StoredModule(
        module.id(),
        module.agent(),
        module.name(),
        module.type(),
        ModuleStatus.initial(Status.NOT_INIT, 0));
  }

  /** The evaluator drops an undefined module that never reported. A base is proof, but no value. */
  private static Reading heardFrom(StoredModule module) {
    Reading reading = new Reading();
    reading.apply(new Entry(module.id(), Entry.Kind.BASE, 0, 0, Value.of(0)));
    return reading;
  }

  private AgentDefinition plain(AgentDefinition agent) {
    return new AgentDefinition(
        agent.groups(),
        agent.addresses(),
        agent.interval(),
        agent.parent(),
        agent.safeModule(),
        agent.logTrend(),
        agent.flags(),
        agent.details(),
        mapValues(agent.modules(), this::plain));
  }

  private Policy plain(Policy policy) {
    return new Policy(
        policy.name(),
        policy.agents(),
        policy.modules().stream()
            .map(entry -> new Policy.Entry(entry.name(), plain(entry.module())))
            .toList());
  }

  private SelfDescription plain(SelfDescription said) {
    return new SelfDescription(
        said.agent(),
        said.learning(),
        said.description(),
        mapValues(
            said.modules(),
            module -> new DescribedModule(plain(module.definition()), module.templates())));
  }

  private ModuleDefinition plain(ModuleDefinition module) {
    Conversion conversion = module.conversion();
    if (!conversion.type().isCounter() && conversion.multiplier() == 1) {
      return module;
    }
    ModuleType type = conversion.type().isCounter() ? ModuleType.NUMBER : conversion.type();
    ModuleDefinition plain =
        new ModuleDefinition(
            new Conversion(type, 1, conversion.min(), conversion.max()),
            module.rules(),
            module.async(),
            module.interval(),
            module.flags(),
            module.tags(),
            module.details(),
            module.policy());
    removed.put(plain, conversion);
    return plain;
  }

  private static <T> Map<String, T> mapValues(Map<String, T> map, UnaryOperator<T> change) {
    Map<String, T> changed = new LinkedHashMap<>(map);
    changed.replaceAll((name, value) -> change.apply(value));
    return changed;
  }
}
