package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.correlation.TrapFilter;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;

/** Shows events, log lines and traps to the correlation and trap alerts, in their order. */
final class Correlator {
  private final Inventory inventory;
  private final Listeners listeners;
  private final Gates gates;
  private final Docket docket;
  private final Timers timers;
  private final Ledger ledger;

  Correlator(
      Inventory inventory,
      Listeners listeners,
      Gates gates,
      Docket docket,
      Timers timers,
      Ledger ledger) {
    this.inventory = inventory;
    this.listeners = listeners;
    this.gates = gates;
    this.docket = docket;
    this.timers = timers;
    this.ledger = ledger;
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
    List<Listener> correlations = listeners.correlations();
    Listener raiser = listeners.named(item.subject().template());
    for (int order = raiser == null ? 0 : correlations.indexOf(raiser) + 1;
        order < correlations.size();
        order++) {
      Listener listener = correlations.get(order);
      Condition.Correlated condition = (Condition.Correlated) listener.template().condition();
      BitSet passed = listener.test(() -> condition.rule().blocksPassed(item));
      if (passed != null && isDroppedAfterCounting(listener, condition, item, passed)) {
        return;
      }
    }
  }

  private boolean isDroppedAfterCounting(
      Listener listener, Condition.Correlated condition, Item item, BitSet passed) {
    AlertKey key = listener.groupOf(item, condition.grouping());
    // Where agents are counted together, one that is held back must not add to the count.
    if (!key.agent().equals(item.subject().agent())
        && !condition.rule().holdsInSilence()
        && isHeld(item.subject())) {
      return false;
    }
    LiveAlert alert = listeners.alert(listener, key);
    boolean holds = ((OccurrenceWatch) requireNonNull(alert.trigger)).count(item, passed);
    docket.nextInstant();
    return holds && condition.drops() && !alert.flags.contains(Flag.DISABLED);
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
    for (Listener listener : listeners.traps()) {
      Condition.Trapped condition = (Condition.Trapped) listener.template().condition();
      LiveAlert alert = listeners.alert(listener, listener.root());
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

  private List<String> groups(AlertKey subject) {
    LiveAgent agent = inventory.agent(subject.agent());
    return agent == null ? List.of() : agent.definition.groups();
  }
}
