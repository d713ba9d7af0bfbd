package org.tocsin.core.evaluator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Group;
import org.tocsin.core.state.Counters;
import org.tocsin.core.state.Scope;

/** Gives each module the alerts that the rules put on it, and everything the flags in force. */
final class AlertBinder {
  private final Ledger ledger;
  private final Refills refills;
  private final Switchboard switchboard = new Switchboard();

  AlertBinder(Ledger ledger, Refills refills) {
    this.ledger = ledger;
    this.refills = refills;
  }

  Switchboard switchboard() {
    return switchboard;
  }

  /** Makes a module's alerts match its bindings, and returns those that are new or changed. */
  List<LiveAlert> bind(LiveModule module, List<Rulebook.Binding> bindings) {
    List<LiveAlert> bound = new ArrayList<>();
    List<LiveAlert> fresh = new ArrayList<>();
    for (Rulebook.Binding binding : bindings) {
      LiveAlert kept = module.alert(binding.template().name());
      LiveAlert alert = kept == null ? ledger.alertCount().create(module, binding) : kept;
      if (rebind(alert, binding) || kept == null) {
        openWindow(alert);
        fresh.add(alert);
      }
      bound.add(alert);
    }
    module.alerts.stream().filter(alert -> !bound.contains(alert)).forEach(this::remove);
    module.alerts = List.copyOf(bound);
    resolveFlags(module);
    return fresh;
  }

  /** Gives an alert another binding, and returns whether its condition has changed. */
  boolean rebind(LiveAlert alert, Rulebook.Binding binding) {
    Condition before = alert.template().condition();
    alert.binding = binding;
    return !before.equals(binding.template().condition())
        && restartIfChanged(alert, before.spelling());
  }

  /** Counting starts again, but an open problem stays, so that those who were told hear its end. */
  boolean restartIfChanged(LiveAlert alert, String countedFor) {
    boolean changed = !countedFor.equals(alert.template().condition().spelling());
    if (changed) {
      alert.state = alert.state.counting(Counters.ZERO);
      ledger.changed(alert);
    }
    return changed;
  }

  void remove(LiveAlert alert) {
    ledger.alertCount().remove(alert);
    ledger.dropped(alert.stored());
    forgetFlags(new Scope.OfAlert(alert.key()));
  }

  void forgetFlags(Scope scope) {
    switchboard.clear(scope).forEach(ledger::add);
  }

  /** Works out an agent's flags, but not those of its modules. */
  void resolveFlags(LiveAgent agent, Definitions definitions) {
    String name = agent.definition.group();
    Group group = definitions.groups().get(name);
    Set<Flag> ofGroup =
        switchboard.resolve(
            () -> new Scope.OfGroup(name), group == null ? Set.of() : group.flags(), Set.of());
    agent.flags =
        switchboard.resolve(() -> new Scope.OfAgent(agent.name), agent.definition.flags(), ofGroup);
  }

  /** Works out the flags of a module and its alerts. */
  void resolveFlags(LiveModule module) {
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

  private void openWindow(LiveAlert alert) {
    alert.trigger = null;
    if (alert.template().condition() instanceof Condition.Aggregate aggregate) {
      Window window = new Window(alert.module, aggregate);
      alert.trigger = window;
      refills.add(window);
    }
  }
}
