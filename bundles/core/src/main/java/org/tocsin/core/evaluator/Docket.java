package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.api.Priority;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.state.Acknowledgement;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.OpenProblem;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Regex;

/**
 * Decides when each finding reaches the state machine. It lets a parent's failure count before its
 * children's, and comes back to the alerts that were held or that escalate by time.
 */
final class Docket {
  private final Inventory inventory;
  private final Gates gates;
  private final AlertMachine machine;
  private final Notifier notifier;
  private final Timers timers;
  private final Ledger ledger;

  private final List<Finding> ofInstant = new ArrayList<>();
  private final List<Finding> ofProtected = new ArrayList<>();
  private final Set<LiveAlert> toRevisit = new LinkedHashSet<>();
  private final Set<LiveAlert> heldByAdministration = new LinkedHashSet<>();
  private final Map<LiveAgent, Set<LiveAlert>> heldByAgent = new LinkedHashMap<>();

  /** For an alert held by its schedule: when to stop waiting for a sample to announce recovery. */
  private final Map<LiveAlert, Long> recoveryDue = new HashMap<>();

  private long instants;

  Docket(Inventory inventory, Gates gates, Notifier notifier, Timers timers, Ledger ledger) {
    this.inventory = inventory;
    this.gates = gates;
    this.notifier = notifier;
    this.timers = timers;
    this.ledger = ledger;
    machine = new AlertMachine(inventory, notifier, timers, ledger);
  }

  AlertMachine machine() {
    return machine;
  }

  /** Tests an alert's condition, and queues the finding if it calls for a decision. */
  void observe(LiveAlert alert, Observation seen) {
    Finding finding;
    try {
      finding = Finding.test(alert, seen);
    } catch (Regex.RunawayException e) {
      if (!"runaway".equals(alert.explained)) {
        ledger.event(
            LoggedEvent.ERROR, Priority.WARNING, alert.key(), alert.key() + ": " + e.getMessage());
      }
      ledger.explainOnce(alert, "runaway", "Not evaluated: " + e.getMessage() + ".");
      return;
    }
    if (finding != null) {
      queue(finding);
    }
  }

  /**
   * Decides the findings of one instant, except those that the rest of the batch could shield, and
   * returns a number for the next.
   */
  long nextInstant() {
    decideAll(ofInstant);
    return ++instants;
  }

  /** Decides all that is left, and returns whether that has made more work. */
  boolean endBatch() {
    decideAll(ofInstant);
    ofProtected.sort(Comparator.comparingInt(finding -> gates.rank(finding.alert().module)));
    decideAll(ofProtected);
    gates.endBatch().forEach(module -> release(module.agent));
    List<LiveAlert> waiting = new ArrayList<>(toRevisit);
    toRevisit.clear();
    waiting.sort(Comparator.comparingInt(alert -> gates.rank(alert.module)));
    waiting.forEach(this::resume);
    return !waiting.isEmpty();
  }

  /** Takes note that a module's status, or the state of one of its alerts, has changed. */
  void changed(LiveModule module) {
    gates.reconsider(module);
    if (module.isService() || !module.agent.troubled.contains(module)) {
      release(module.agent);
    }
  }

  /** Looks again at every held alert, because a flag, a downtime or a definition has changed. */
  void releaseAll() {
    toRevisit.addAll(heldByAdministration);
    heldByAdministration.clear();
    heldByAgent.values().forEach(toRevisit::addAll);
    heldByAgent.clear();
    recoveryDue.keySet().removeIf(alert -> alert.removed);
  }

  /** Looks at an alert at the end of the batch, without a new observation. */
  void revisit(LiveAlert alert) {
    toRevisit.add(alert);
  }

  private void release(LiveAgent agent) {
    Set<LiveAlert> held = heldByAgent.remove(agent);
    if (held != null) {
      toRevisit.addAll(held);
    }
  }

  /** Queues a finding for the end of its instant or, if it could be shielded, of its batch. */
  void queue(Finding finding) {
    finding.alert().queued = true;
    (gates.isProtected(finding.alert().module) ? ofProtected : ofInstant).add(finding);
  }

  private void decideAll(List<Finding> findings) {
    for (Finding finding : findings) {
      LiveAlert alert = finding.alert();
      alert.queued = false;
      boolean persisted = Gates.persists(alert);
      decide(finding);
      if (persisted != Gates.persists(alert)) {
        changed(alert.module);
      }
    }
    findings.clear();
  }

  private void decide(Finding finding) {
    LiveAlert alert = finding.alert();
    Hold hold = gates.holding(alert);
    if (hold == null) {
      recoveryDue.remove(alert);
      machine.step(finding);
      escalate(alert);
      return;
    }
    OpenProblem open = alert.state.open();
    boolean over = finding.result() == Finding.Result.NO_MATCH;
    boolean deferred = finding.seen().value() == null || (open != null && over);
    ledger.update(
        alert, alert.state.with(open == null ? null : open.persisting(!over)).deferring(deferred));
    if (open == null && finding.result() != Finding.Result.MATCH) {
      ledger.explainOnce(alert, "clear", "Does not match: " + finding.reason() + ".");
      alert.explained = alert.state.isIdle() ? null : alert.explained;
    } else {
      String held = over ? "Recovery held back: " : "Held back: ";
      ledger.explainOnce(
          alert, held + hold.reason(), held + finding.reason() + ", but " + hold.reason() + ".");
    }
    await(alert, hold);
  }

  private void await(LiveAlert alert, Hold hold) {
    if (!alert.state.deferred() && alert.state.open() == null) {
      return;
    }
    if (hold instanceof Hold.Shielded shielded) {
      heldByAgent.computeIfAbsent(shielded.by(), agent -> new LinkedHashSet<>()).add(alert);
    } else if (hold instanceof Hold.OffSchedule) {
      ZoneId zone = inventory.definitions().settings().zone();
      long opening =
          alert
              .template()
              .schedule()
              .nextOpening(Instant.ofEpochMilli(timers.now()), zone)
              .toEpochMilli();
      recoveryDue.put(alert, opening + alert.module.interval());
      wake(alert, opening);
    } else {
      heldByAdministration.add(alert);
    }
  }

  private void resume(LiveAlert alert) {
    if (alert.removed) {
      return;
    }
    Hold hold = gates.holding(alert);
    if (hold != null) {
      await(alert, hold);
    } else if (alert.state.deferred()) {
      catchUp(alert);
    } else {
      recoveryDue.remove(alert);
      escalate(alert);
    }
  }

  /** Makes the evaluation that was held back, where no new sample can be counted on to make it. */
  private void catchUp(LiveAlert alert) {
    LiveModule module = alert.module;
    OpenProblem open = alert.state.open();
    long due = recoveryDue.getOrDefault(alert, timers.now());
    Finding standing = alert.trigger == null ? null : alert.trigger.standingMatch();
    if (standing != null) {
      queue(standing);
    } else if (module.state.silent() && alert.template().condition().watchesSilence()) {
      observe(alert, module.lastSeen(timers.now()));
    } else if (open == null || open.persists()) {
      ledger.update(alert, alert.state.deferring(false));
      escalate(alert);
    } else if (timers.now() < due) {
      wake(alert, due);
    } else {
      queue(
          new Finding(
              alert,
              module.lastSeen(timers.now()),
              Finding.Result.NO_MATCH,
              "the problem ended while the alert was held back"));
    }
  }

  private void escalate(LiveAlert alert) {
    OpenProblem open = alert.state.open();
    if (open == null || !open.persists()) {
      return;
    }
    if (alert.flags.contains(Flag.STANDBY)) {
      heldByAdministration.add(alert);
      return;
    }
    Acknowledgement acknowledged = machine.acknowledgement(alert);
    long due =
        Math.max(
            notifier.nextEscalation(alert, open),
            acknowledged == null ? Long.MIN_VALUE : acknowledged.until());
    if (due > timers.now()) {
      wake(alert, due);
      return;
    }
    Observation seen = alert.module.lastSeen(timers.now());
    String reason =
        "unacknowledged for "
            + Durations.format(Duration.ofMillis(timers.now() - open.since()))
            + (seen.value() == null ? "" : ", with " + seen.shown());
    String account =
        notifier.escalate(new Finding(alert, seen, Finding.Result.MATCH, reason), open);
    ledger.explain(alert.key(), "Escalated: " + reason + ". " + account);
    wake(alert, notifier.nextEscalation(alert, requireNonNull(alert.state.open())));
  }

  private void wake(LiveAlert alert, long time) {
    if (time != Timers.NEVER) {
      if (alert.timer == null) {
        alert.timer = timers.new Timer(() -> revisit(alert));
      }
      alert.timer.wakeBy(time);
    }
  }
}
