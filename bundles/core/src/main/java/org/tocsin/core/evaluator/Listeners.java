package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Evidence;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.StoredAlert;

/** Keeps the correlation and trap alerts, and their groups, in step with definitions and agents. */
final class Listeners {
  private final Inventory inventory;
  private final AlertBinder binder;
  private final Docket docket;
  private final Timers timers;
  private final Ledger ledger;
  private final Map<String, Listener> byName = new HashMap<>();
  private final Map<String, Set<LiveAlert>> byAgent = new HashMap<>();
  private List<Listener> correlations = List.of();
  private List<Listener> traps = List.of();

  Listeners(Inventory inventory, AlertBinder binder, Docket docket, Timers timers, Ledger ledger) {
    this.inventory = inventory;
    this.binder = binder;
    this.docket = docket;
    this.timers = timers;
    this.ledger = ledger;
  }

  List<Listener> correlations() {
    return correlations;
  }

  List<Listener> traps() {
    return traps;
  }

  @Nullable Listener named(String name) {
    return byName.get(name);
  }

  /** Follows the definitions. A window survives unless its rule has changed. */
  void redefined() {
    byName.clear();
    correlations = listeners(inventory.definitions().correlations());
    traps = listeners(inventory.definitions().traps());
    ledger.keepEventsForCorrelation(!correlations.isEmpty());
    for (LiveAlert alert : List.copyOf(inventory.standalone().values())) {
      Listener listener = byName.get(alert.template().name());
      if (listener == null) {
        remove(alert);
        continue;
      }
      listener.groups.add(alert.key());
      if (binder.rebind(alert, listener.binding)) {
        watch(alert, listener, null);
      }
    }
    byName.values().forEach(listener -> alert(listener, listener.root()));
  }

  /** Takes back stored alerts, and drops those that are no longer defined. */
  void restore(List<StoredAlert> rows) {
    for (StoredAlert row : rows) {
      Listener listener = byName.get(row.key().template());
      if (listener == null) {
        ledger.dropped(row);
      } else {
        LiveAlert alert = alert(listener, row.key());
        ledger.alertCount().assign(alert, row.state());
        watch(
            alert,
            listener,
            binder.restartIfChanged(alert, row.condition()) ? null : row.evidence());
      }
    }
  }

  /** Looks again at what holds each group: its agent, and the flags of that and of the whole. */
  void gatesChanged() {
    inventory.standalone().values().forEach(this::attach);
  }

  /** The same for the groups of one agent, which may have sent log lines before it was known. */
  void agentChanged(String agent) {
    for (LiveAlert alert : byAgent.getOrDefault(agent, Set.of())) {
      attach(alert);
      docket.revisit(alert);
    }
  }

  /** Returns the alert of a group, which is made if it is new. */
  LiveAlert alert(Listener listener, AlertKey key) {
    LiveAlert alert = inventory.standalone().get(key);
    if (alert == null) {
      LiveModule standIn =
          LiveModule.standIn(new LiveAgent(key.agent()), key.module(), timers.now());
      alert = ledger.alertCount().create(standIn, listener.binding);
      standIn.alerts = List.of(alert);
      inventory.standalone().put(key, alert);
      listener.groups.add(key);
      byAgent.computeIfAbsent(key.agent(), any -> new LinkedHashSet<>(2)).add(alert);
      attach(alert);
      watch(alert, listener, null);
    }
    return alert;
  }

  private void watch(LiveAlert alert, Listener listener, @Nullable Evidence stored) {
    boolean root = alert.key().equals(listener.root());
    Runnable spent =
        () -> {
          if (!root && !binder.switchboard().mentions(new Scope.OfAlert(alert.key()))) {
            requireNonNull(byName.get(alert.template().name())).groups.remove(alert.key());
            remove(alert);
          }
        };
    OccurrenceWatch watch =
        new OccurrenceWatch(
            alert, new OccurrenceWatch.Surroundings(inventory, docket, timers, ledger), spent);
    alert.trigger = watch;
    watch.start(stored);
  }

  private void remove(LiveAlert alert) {
    inventory.standalone().remove(alert.key());
    byAgent.computeIfPresent(
        alert.key().agent(),
        (agent, alerts) -> alerts.remove(alert) && alerts.isEmpty() ? null : alerts);
    alert.module.agent.troubled.remove(alert.module);
    binder.remove(alert);
  }

  private void attach(LiveAlert alert) {
    AlertKey key = alert.key();
    LiveModule subject = inventory.moduleOrStandIn(key.agent(), key.module());
    if (alert.module.agent.troubled.remove(alert.module)) {
      subject.agent.troubled.add(alert.module);
    }
    alert.module.agent = subject.agent;
    alert.module.flags = subject.flags;
    Switchboard switchboard = binder.switchboard();
    Set<Flag> ofWhole =
        switchboard.resolve(
            () -> new Scope.OfAlert(new AlertKey(StandaloneAlert.AGENT, "", key.template())),
            alert.binding.flags(),
            alert.module.flags);
    alert.flags = switchboard.resolve(() -> new Scope.OfAlert(key), Set.of(), ofWhole);
  }

  private List<Listener> listeners(List<StandaloneAlert> alerts) {
    List<Listener> listeners =
        alerts.stream().map(alert -> new Listener(alert, timers, ledger)).toList();
    listeners.forEach(listener -> byName.put(listener.template().name(), listener));
    return listeners;
  }
}
