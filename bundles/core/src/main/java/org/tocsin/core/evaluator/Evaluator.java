package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Snapshot;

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
  private final Inventory inventory;
  private final Downtimes downtimes;
  private final Services services;
  private final Gates gates;
  private final Notifier notifier;
  private final Docket docket;
  private final StatusKeeper statuses;
  private final Timers.Timer downtimeTimer;

  /**
   * Starts from a stored state. Nothing fires because of that.
   *
   * @param seed from which ids are derived; no two evaluators on one store may share it
   */
  public Evaluator(Definitions definitions, Snapshot snapshot, long now, String seed) {
    timers = new Timers(now);
    ledger = new Ledger(timers);
    inventory = new Inventory(definitions, timers, ledger);
    downtimes = new Downtimes(inventory, timers);
    services = new Services(inventory);
    gates = new Gates(inventory, downtimes, services, timers);
    notifier = new Notifier(inventory, services, timers, ledger, seed);
    docket = new Docket(inventory, gates, notifier, timers, ledger);
    statuses = new StatusKeeper(gates, services, docket, timers, ledger);
    downtimeTimer = timers.new Timer(this::gatesChanged);
    inventory.restore(snapshot);
    inventory.modules().forEach(statuses::started);
    redefined();
  }

  public Definitions definitions() {
    return inventory.definitions();
  }

  /** Runs the timers that are due before a time, and sets the clock for the calls that follow. */
  public void advance(long now) {
    timers.advance(now, this::settle);
  }

  /** Returns the time after which {@link #advance} may have work, or {@link Long#MAX_VALUE}. */
  public long nextTimer() {
    return timers.next();
  }

  /** Evaluates the samples that arrive together. */
  public Receipt accept(List<Sample> samples) {
    Receipt receipt =
        new BatchReader(inventory, gates, statuses, ledger, timers.now())
            .read(samples, docket::nextInstant);
    settle();
    return receipt;
  }

  /** Adds an event from outside to the log. */
  public void log(LoggedEvent event) {
    ledger.add(event);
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
    redefined();
  }

  /**
   * Returns the history that new windows need. Answer it with {@link #refill} before any sample.
   */
  public Optional<HistoryRequest> historyWanted() {
    List<LiveAlert> alerts = inventory.emptyWindows();
    Set<Integer> modules =
        alerts.stream().map(alert -> alert.module.id).collect(Collectors.toSet());
    return alerts.stream()
        .filter(alert -> alert.window != null && alert.module.reading.value() != null)
        .map(alert -> alert.module.reading.time() - requireNonNull(alert.window).length())
        .min(Comparator.naturalOrder())
        .map(from -> new HistoryRequest(modules, from));
  }

  /** Fills new windows from the history of their modules, by id, each oldest first. */
  public void refill(Map<Integer, List<Point>> history) {
    for (LiveAlert alert : inventory.emptyWindows()) {
      if (alert.window != null) {
        history.getOrDefault(alert.module.id, List.of()).forEach(alert.window::add);
      }
    }
    inventory.emptyWindows().clear();
  }

  /** Returns what an operator can do by hand. */
  public Controls controls() {
    return new Controls(
        inventory,
        docket,
        notifier,
        timers,
        ledger,
        new Controls.Aftermath(this::gatesChanged, this::settle));
  }

  /** Returns what can be looked at. */
  public Views views() {
    return new Views(inventory, gates, docket.machine(), notifier, timers);
  }

  /** Takes what has changed since the last call. */
  public Changes drain() {
    return ledger.drain();
  }

  private void redefined() {
    downtimes.redefined();
    services.redefined();
    inventory.modules().forEach(statuses::watch);
    inventory.modules().forEach(gates::reconsider);
    inventory.alerts().filter(alert -> !alert.state.isIdle()).forEach(docket::revisit);
    gatesChanged();
    settle();
  }

  private void gatesChanged() {
    statuses.wakeEnabled();
    services.allStale();
    docket.releaseAll();
    downtimeTimer.wakeBy(downtimes.nextChange());
  }

  /** Carries a change through services, shielded alerts and whatever those release in turn. */
  private void settle() {
    do {
      for (LiveModule service = services.nextStale();
          service != null;
          service = services.nextStale()) {
        double sum = services.sum(service);
        if (!Value.of(sum).equals(service.reading.value())) {
          statuses.recordOwn(service, sum);
        }
      }
    } while (docket.endBatch());
  }
}
