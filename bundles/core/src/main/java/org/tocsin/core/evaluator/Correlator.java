package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.correlation.TrapFilter;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Evidence;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.text.Regex;

/** Shows events, log lines and traps to the correlation and trap alerts, in their order. */
final class Correlator {
  private static final int MAX_GROUPS = 10_000;

  private final Inventory inventory;
  private final AlertBinder binder;
  private final Gates gates;
  private final Docket docket;
  private final Timers timers;
  private final Ledger ledger;
  private final Map<String, Listener> byName = new HashMap<>();
  private List<Listener> correlations = List.of();
  private List<Listener> traps = List.of();

  Correlator(
      Inventory inventory,
      AlertBinder binder,
      Gates gates,
      Docket docket,
      Timers timers,
      Ledger ledger) {
    this.inventory = inventory;
    this.binder = binder;
    this.gates = gates;
    this.docket = docket;
    this.timers = timers;
    this.ledger = ledger;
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
      listener.groups++;
      if (binder.rebind(alert, listener.binding)) {
        watch(alert, listener, null);
      }
    }
    byName.values().forEach(listener -> instance(listener, listener.root()));
  }

  /** Takes back stored alerts, and drops those that are no longer defined. */
  void restore(List<StoredAlert> rows) {
    for (StoredAlert row : rows) {
      Listener listener = byName.get(row.key().template());
      if (listener == null) {
        ledger.dropped(row);
      } else {
        LiveAlert alert = instance(listener, row.key());
        alert.state = row.state();
        watch(
            alert,
            listener,
            binder.restartIfChanged(alert, row.condition()) ? null : row.evidence());
      }
    }
  }

  /** Works out the flags again. A group inherits those of its agent and of the whole alert. */
  void flagsChanged() {
    inventory.standalone().values().forEach(this::resolveFlags);
  }

  void accept(Occurrence occurrence) {
    long time = occurrence.time() == null ? timers.now() : occurrence.time().toEpochMilli();
    if (occurrence instanceof LogLine line) {
      AlertKey subject = new AlertKey(line.agent(), "", "");
      correlate(
          new Item(
              Item.Kind.LOG,
              0,
              time,
              subject,
              groups(subject),
              line.source(),
              "",
              line.severity(),
              line.text(),
              "",
              "",
              line.fields()));
    } else if (occurrence instanceof Trap trap) {
      accept(trap, time);
    } else if (occurrence instanceof Event event) {
      AlertKey subject = new AlertKey(requireNonNullElse(event.agent(), ""), event.module(), "");
      LoggedEvent.Extras extras =
          new LoggedEvent.Extras(event.extraId(), event.tags(), "", event.fields());
      String type = event.type().isEmpty() ? LoggedEvent.REPORTED : event.type();
      ledger.add(
          new LoggedEvent(
              time,
              type,
              event.severity(),
              event.source(),
              subject,
              event.text(),
              LoggedEvent.Validation.NEW,
              extras));
    }
    correlateEvents();
  }

  /** Correlates the events that have been logged, and returns whether there were any. */
  boolean correlateEvents() {
    boolean any = false;
    for (Ledger.Numbered next = ledger.nextUncorrelated();
        next != null;
        next = ledger.nextUncorrelated()) {
      LoggedEvent event = next.event();
      LoggedEvent.Extras extras = event.extras();
      correlate(
          new Item(
              Item.Kind.EVENT,
              next.id(),
              event.time(),
              event.subject(),
              groups(event.subject()),
              event.source(),
              event.type(),
              event.severity(),
              event.text(),
              extras.tags(),
              extras.extraId(),
              extras.fields()));
      any = true;
    }
    return any;
  }

  /** An event that a correlation raised goes only to those after it, so no chain can loop. */
  private void correlate(Item item) {
    Listener raiser = byName.get(item.subject().template());
    for (int order = raiser == null ? 0 : correlations.indexOf(raiser) + 1;
        order < correlations.size();
        order++) {
      Listener listener = correlations.get(order);
      Condition.Correlated condition =
          (Condition.Correlated) listener.binding.template().condition();
      BitSet passed = listener.test(() -> condition.rule().blocksPassed(item));
      if (passed != null && count(listener, condition, item, passed) && condition.drops()) {
        return;
      }
    }
  }

  private boolean count(
      Listener listener, Condition.Correlated condition, Item item, BitSet passed) {
    AlertKey key = groupOf(item, condition.grouping(), listener);
    // Where agents are counted together, one that is held back must not add to the count.
    if (!key.agent().equals(item.subject().agent())
        && !condition.rule().holdsInSilence()
        && isHeld(item.subject())) {
      return false;
    }
    boolean holds =
        ((OccurrenceWatch) requireNonNull(instance(listener, key).trigger)).count(item, passed);
    docket.nextInstant();
    return holds;
  }

  private AlertKey groupOf(Item item, Condition.Grouping grouping, Listener listener) {
    AlertKey subject = item.subject();
    String name = listener.binding.template().name();
    AlertKey key =
        switch (grouping) {
          case NONE -> listener.root();
          case AGENT -> new AlertKey(subject.agent(), "", name);
          case MODULE -> new AlertKey(subject.agent(), subject.module(), name);
          case ALERT ->
              new AlertKey(
                  subject.agent(), (subject.module() + " " + subject.template()).strip(), name);
          case GROUP ->
              new AlertKey(
                  item.groups().isEmpty() ? "" : "(group " + item.groups().get(0) + ")", "", name);
        };
    if (key.agent().isEmpty()) {
      return listener.root();
    }
    if (listener.groups > MAX_GROUPS && !inventory.standalone().containsKey(key)) {
      listener.complain(
          "it has "
              + MAX_GROUPS
              + " groups; further ones are counted together, under "
              + StandaloneAlert.AGENT);
      return listener.root();
    }
    return key;
  }

  private void accept(Trap trap, long time) {
    LiveAgent agent = inventory.agentAt(trap.source());
    AlertKey subject = new AlertKey(agent == null ? trap.source() : agent.name, "", "");
    long id =
        ledger.add(
            new LoggedEvent(
                time,
                LoggedEvent.TRAP,
                Priority.INFORMATIONAL,
                "snmp",
                subject,
                TrapFilter.text(trap),
                LoggedEvent.Validation.NEW,
                LoggedEvent.Extras.NONE));
    long matchedAt = Long.MAX_VALUE;
    for (Listener listener : traps) {
      Condition.Trapped condition = (Condition.Trapped) listener.binding.template().condition();
      LiveAlert alert = instance(listener, listener.root());
      boolean tried = condition.position() <= matchedAt && !alert.flags.contains(Flag.DISABLED);
      if (tried && Boolean.TRUE.equals(listener.test(() -> condition.filter().accepts(trap)))) {
        matchedAt = condition.position();
        if (isHeld(subject)) {
          ledger.explainOnce(
              alert,
              "held " + subject.agent(),
              "Held back: a trap matched, but the alerts of "
                  + subject.agent()
                  + " are held back.");
        } else {
          ((OccurrenceWatch) requireNonNull(alert.trigger))
              .trapped(trap, subject.agent(), id, time);
        }
      }
    }
    docket.nextInstant();
  }

  private boolean isHeld(AlertKey subject) {
    return gates.holding(inventory.moduleOrStandIn(subject.agent(), subject.module())) != null;
  }

  private LiveAlert instance(Listener listener, AlertKey key) {
    LiveAlert alert = inventory.standalone().get(key);
    if (alert == null) {
      LiveAgent agent =
          requireNonNullElse(inventory.agent(key.agent()), new LiveAgent(key.agent()));
      alert =
          new LiveAlert(LiveModule.standIn(agent, key.module(), timers.now()), listener.binding);
      alert.module.alerts = List.of(alert);
      inventory.standalone().put(key, alert);
      listener.groups++;
      resolveFlags(alert);
      watch(alert, listener, null);
    }
    return alert;
  }

  private void watch(LiveAlert alert, Listener listener, @Nullable Evidence stored) {
    boolean root = alert.key().equals(listener.root());
    Runnable spent =
        () -> {
          if (!root && !binder.switchboard().mentions(new Scope.OfAlert(alert.key()))) {
            requireNonNull(byName.get(alert.template().name())).groups--;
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
    alert.module.agent.troubled.remove(alert.module);
    binder.remove(alert);
  }

  private void resolveFlags(LiveAlert alert) {
    Switchboard switchboard = binder.switchboard();
    AlertKey key = alert.key();
    alert.module.flags = inventory.moduleOrStandIn(key.agent(), key.module()).flags;
    Set<Flag> ofWhole =
        switchboard.resolve(
            () -> new Scope.OfAlert(new AlertKey(StandaloneAlert.AGENT, "", key.template())),
            alert.binding.flags(),
            alert.module.flags);
    alert.flags = switchboard.resolve(() -> new Scope.OfAlert(key), Set.of(), ofWhole);
  }

  private List<String> groups(AlertKey subject) {
    LiveAgent agent = inventory.agent(subject.agent());
    return agent == null ? List.of() : agent.definition.groups();
  }

  private List<Listener> listeners(List<StandaloneAlert> alerts) {
    List<Listener> listeners =
        alerts.stream()
            .map(
                alert ->
                    new Listener(
                        new Rulebook.Binding(alert.template(), alert.assignments(), alert.flags())))
            .toList();
    listeners.forEach(listener -> byName.put(listener.binding.template().name(), listener));
    return listeners;
  }

  /** One correlation or trap alert, over all its groups. */
  private final class Listener {
    private static final long COMPLAINT_GAP = 3_600_000;

    private final Rulebook.Binding binding;
    private int groups;
    private long nextComplaint = Long.MIN_VALUE;

    Listener(Rulebook.Binding binding) {
      this.binding = binding;
    }

    AlertKey root() {
      return new AlertKey(StandaloneAlert.AGENT, "", binding.template().name());
    }

    /** Runs a test, and returns null if one of its patterns runs away. */
    <T> @Nullable T test(Supplier<@Nullable T> test) {
      try {
        return test.get();
      } catch (Regex.RunawayException e) {
        complain(String.valueOf(e.getMessage()));
        return null;
      }
    }

    void complain(String trouble) {
      if (timers.now() >= nextComplaint) {
        nextComplaint = timers.now() + COMPLAINT_GAP;
        ledger.event(
            LoggedEvent.ERROR,
            Priority.WARNING,
            root(),
            binding.template().name() + ": " + trouble);
        ledger.explain(root(), "Trouble: " + trouble + ".");
      }
    }
  }
}
