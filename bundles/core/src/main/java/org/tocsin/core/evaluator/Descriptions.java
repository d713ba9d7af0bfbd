package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;
import org.tocsin.core.state.SelfDescription;
import org.tocsin.core.text.Names;

/** What agents have said of themselves, and how that combines with the operator's definitions. */
final class Descriptions {
  private final Ledger ledger;
  private final Map<String, SelfDescription> byAgent = new HashMap<>();

  Descriptions(Ledger ledger) {
    this.ledger = ledger;
  }

  void restore(List<SelfDescription> stored) {
    stored.forEach(description -> byAgent.put(description.agent(), description));
  }

  boolean has(String agent) {
    return byAgent.containsKey(agent);
  }

  /** Tells whether an agent has asked that no module be added to those it first named. */
  boolean isClosed(String agent) {
    SelfDescription known = byAgent.get(agent);
    return known != null && known.learning() == Packet.Learning.NONE;
  }

  Map<String, DescribedModule> modules(String agent) {
    SelfDescription known = byAgent.get(agent);
    return known == null ? Map.of() : known.modules();
  }

  /**
   * Takes in what a packet says, and returns whether that changes anything.
   *
   * @param room how many more modules there may be
   */
  boolean learn(Packet packet, int room) {
    if (isClosed(packet.agent())) {
      return false;
    }
    SelfDescription known = byAgent.get(packet.agent());
    Packet.Learning learning = known == null ? packet.learning() : known.learning();
    boolean partial = learning == Packet.Learning.PARTIAL;
    Map<String, DescribedModule> modules = new LinkedHashMap<>(modules(packet.agent()));
    long most = (long) modules.size() + room;
    packet
        .modules()
        .forEach(
            (name, said) -> {
              if (modules.containsKey(name)
                  || (modules.size() < most
                      && Names.fault(name, Names.MAX_MODULE_LENGTH).isEmpty())) {
                modules.merge(
                    name,
                    said,
                    (first, latest) -> partial ? updated(first, latest.definition()) : latest);
              }
            });
    AgentDefinition first =
        known == null || !partial ? packet.description() : requireNonNull(known.description());
    return keep(
        new SelfDescription(
            packet.agent(), learning, updated(first, packet.description()), modules));
  }

  void forget(String agent, String module) {
    SelfDescription known = byAgent.get(agent);
    if (known != null) {
      Map<String, DescribedModule> rest = new LinkedHashMap<>(known.modules());
      rest.remove(module);
      keep(new SelfDescription(agent, known.learning(), known.description(), rest));
    }
  }

  void forget(String agent) {
    SelfDescription known = byAgent.remove(agent);
    if (known != null) {
      ledger.described(new SelfDescription(agent, known.learning(), null, Map.of()));
    }
  }

  /**
   * Returns an agent's settings: its definition's, and its own word where that says nothing.
   *
   * @param allowedParent tells whether naming a parent would leave the tree free of cycles
   */
  AgentDefinition merge(String agent, AgentDefinition defined, Predicate<String> allowedParent) {
    SelfDescription known = byAgent.get(agent);
    AgentDefinition said = known == null ? null : known.description();
    if (said == null) {
      return defined;
    }
    Map<Detail, String> texts = new EnumMap<>(Detail.class);
    texts.putAll(said.details().texts());
    texts.putAll(defined.details().texts());
    return new AgentDefinition(
        defined.groups().isEmpty() ? said.groups() : defined.groups(),
        defined.addresses().isEmpty() ? said.addresses() : defined.addresses(),
        defined.interval() == null ? said.interval() : defined.interval(),
        parent(defined.parent(), said.parent(), allowedParent),
        defined.safeModule(),
        defined.logTrend() == null ? said.logTrend() : defined.logTrend(),
        defined.flags(),
        new Details(
            texts,
            Stream.concat(defined.details().macros().stream(), said.details().macros().stream())
                .toList()),
        defined.modules());
  }

  private boolean keep(SelfDescription description) {
    boolean changed = !description.equals(byAgent.put(description.agent(), description));
    if (changed) {
      ledger.described(description);
    }
    return changed;
  }

  private static AgentDefinition.@Nullable Parent parent(
      AgentDefinition.@Nullable Parent defined,
      AgentDefinition.@Nullable Parent said,
      Predicate<String> allowed) {
    if ((defined != null && !defined.agent().isEmpty())
        || said == null
        || !allowed.test(said.agent())) {
      return defined;
    }
    return new AgentDefinition.Parent(
        said.agent(),
        defined != null && defined.protects(),
        defined == null ? null : defined.module());
  }

  private static AgentDefinition updated(AgentDefinition first, AgentDefinition latest) {
    return new AgentDefinition(
        first.groups(),
        latest.addresses().isEmpty() ? first.addresses() : latest.addresses(),
        latest.interval() == null ? first.interval() : latest.interval(),
        latest.parent() == null ? first.parent() : latest.parent(),
        null,
        first.logTrend(),
        Set.of(),
        first.details(),
        Map.of());
  }

  private static DescribedModule updated(DescribedModule first, ModuleDefinition latest) {
    ModuleDefinition old = first.definition();
    Map<Detail, String> texts = new HashMap<>(old.details().texts());
    if (!latest.details().get(Detail.DESCRIPTION).isEmpty()) {
      texts.put(Detail.DESCRIPTION, latest.details().get(Detail.DESCRIPTION));
    }
    Details details = new Details(texts, old.details().macros());
    return new DescribedModule(
        new ModuleDefinition(
            old.conversion(),
            old.rules(),
            old.async(),
            latest.interval(),
            old.flags(),
            old.tags(),
            details,
            old.policy()),
        first.templates());
  }
}
