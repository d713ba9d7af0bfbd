package org.tocsin.core.evaluator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Status;
import org.tocsin.core.input.Addressee;
import org.tocsin.core.input.Packet;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredAlert;

/**
 * Given definitions, state, input and the time, works out state changes, events and notifications.
 * They pile up until {@link #drain} takes them. If they cannot be stored, drop this evaluator and
 * make another from what is.
 *
 * <p>It is not safe for concurrent use. Times are epoch milliseconds.
 */
public final class Evaluator {
  private final Timers timers;
  private final Ledger ledger;
  private final Refills refills = new Refills();
  private final Inventory inventory;
  private final Downtimes downtimes;
  private final Services services;
  private final Gates gates;
  private final Notifier notifier;
  private final Docket docket;
  private final StatusKeeper statuses;
  private final Equations equations;
  private final Listeners listeners;
  private final Correlator correlator;
  private final Timers.Timer downtimeTimer;

  /**
   * Starts from a stored state. Nothing fires because of that.
   *
   * @param seed from which ids are derived; no two evaluators on one store may share it
   */
  public Evaluator(Definitions definitions, Snapshot snapshot, long now, String seed) {
    timers = new Timers(now);
    ledger = new Ledger(timers, snapshot.lastEventId());
    AlertBinder binder = new AlertBinder(ledger, refills);
    inventory = new Inventory(definitions, timers, ledger, binder);
    downtimes = new Downtimes(inventory, timers);
    services = new Services(inventory);
    gates = new Gates(inventory, downtimes, services, timers);
    notifier = new Notifier(inventory, services, timers, ledger, seed);
    docket = new Docket(inventory, gates, notifier, timers, ledger);
    statuses = new StatusKeeper(gates, services, docket, timers, ledger);
    equations = new Equations(inventory, docket, refills);
    listeners = new Listeners(inventory, binder, docket, timers, ledger);
    correlator = new Correlator(inventory, listeners, gates, docket, timers, ledger);
    downtimeTimer = timers.new Timer(this::gatesChanged);
    List<StoredAlert> standalone = inventory.restore(snapshot);
    listeners.redefined();
    listeners.restore(standalone);
    resume(now);
    redefined();
  }

  public Definitions definitions() {
    return inventory.definitions();
  }

  /** Runs the timers that are due before a time, and sets the clock for the calls that follow. */
  public void advance(long now) {
    timers.advance(now, this::settle);
  }

  /**
   * Takes note that no input could arrive for a while before a time, and gives what watches for
   * silence the same grace as after a start. Call it before {@link #advance}.
   */
  public void resume(long now) {
    Grace grace = Grace.from(now, inventory.modules());
    statuses.grant(grace, inventory.modules());
    for (LiveAlert alert : inventory.standalone().values()) {
      if (alert.trigger instanceof OccurrenceWatch watch) {
        watch.grant(grace);
      }
    }
  }

  /** Returns when a module's grace ends, if it is overdue and only that keeps it from counting. */
  public OptionalLong graceEnd(String agent, String module) {
    LiveModule found = inventory.module(agent, module);
    return found == null ? OptionalLong.empty() : statuses.graceEnd(found);
  }

  /** Returns the time after which {@link #advance} may have work, or {@link Long#MAX_VALUE}. */
  public long nextTimer() {
    return timers.next();
  }

  /** Evaluates the samples that arrive together. */
  public Receipt accept(List<Sample> samples) {
    return read(samples, Map.of());
  }

  /** Takes in what an agent says of itself, and then evaluates what it reports. */
  public Receipt accept(Packet sent) {
    Packet packet = Addressee.resolve(sent, definitions().agents());
    LiveAgent changed = inventory.describe(packet);
    if (changed != null) {
      changed.modules.values().forEach(statuses::watch);
      equations.agentChanged(changed);
    }
    Receipt receipt = read(packet.samples(), packet.statuses());
    report(packet.occurrences());
    return receipt;
  }

  /** Evaluates events, log lines and traps that arrive together, in their order. */
  public void report(List<? extends Occurrence> occurrences) {
    occurrences.forEach(occurrence -> correlator.accept(Occurrences.bounded(occurrence)));
    settle();
  }

  /** Adds an event of the server's own to the log. */
  public void log(LoggedEvent event) {
    ledger.add(event);
    settle();
  }

  /** Puts other definitions in force. An alert whose condition is the same keeps its state. */
  public void define(Definitions definitions) {
    for (LiveAlert alert : inventory.define(definitions)) {
      // No sample will come to show a new alert that its module is already unknown.
      if (alert.module.state.silent() && alert.template().condition().watchesSilence()) {
        ledger.update(alert, alert.state.deferring(true));
      }
    }
    notifier.redefined();
    listeners.redefined();
    redefined();
  }

  /**
   * Returns some of the history that new windows and equations need. Once all that was drained is
   * stored, answer with {@link #refill}, and ask again until there is none.
   */
  public Optional<HistoryRequest> historyWanted() {
    return refills.next();
  }

  /** Takes the history that was last asked for, by module id, each oldest first. */
  public void refill(Map<Integer, List<Point>> history) {
    refills.answer(history);
  }

  /** Returns what an operator can do by hand. */
  public Controls controls() {
    return new Controls(
        inventory,
        docket,
        notifier,
        timers,
        ledger,
        new Controls.Aftermath(this::gatesChanged, equations::redefined, this::settle));
  }

  /** Returns what can be looked at. */
  public Views views() {
    return new Views(inventory, gates, docket.machine(), notifier, timers);
  }

  /** Takes what has changed since the last call. */
  public Changes drain() {
    return ledger.drain();
  }

  private Receipt read(List<Sample> samples, Map<Integer, Status> stated) {
    Receipt receipt =
        new BatchReader(inventory, gates, statuses, equations, ledger, timers.now())
            .read(
                samples,
                stated,
                () -> {
                  equations.evaluate();
                  return docket.nextInstant();
                });
    settle();
    return receipt;
  }

  private void redefined() {
    downtimes.redefined();
    services.redefined();
    equations.redefined();
    inventory.modules().forEach(statuses::watch);
    inventory.modules().forEach(gates::reconsider);
    for (LiveAlert alert : inventory.alerts().filter(alert -> !alert.state.isIdle()).toList()) {
      gates.reconsider(alert.module);
      docket.revisit(alert);
    }
    gatesChanged();
    settle();
  }

  private void gatesChanged() {
    listeners.gatesChanged();
    statuses.wakeEnabled();
    services.allStale();
    docket.releaseAll();
    downtimeTimer.wakeBy(downtimes.nextChange());
  }

  /**
   * Carries a change through services, equations, correlations, and the alerts that it releases.
   */
  private void settle() {
    inventory.takeChangedAgents().forEach(listeners::agentChanged);
    boolean more = true;
    while (more) {
      for (LiveModule service = services.nextStale();
          service != null;
          service = services.nextStale()) {
        double sum = services.sum(service);
        if (!Value.of(sum).equals(service.reading.value())) {
          statuses.recordOwn(service, sum);
        }
      }
      equations.evaluate();
      more = docket.endBatch();
      more |= correlator.correlateEvents();
    }
  }
}
