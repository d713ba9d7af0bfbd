package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Problem;
import org.tocsin.core.state.Acknowledgement;
import org.tocsin.core.state.Counters;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.view.Selection;

/** What an operator can do to the evaluator by hand. Each call returns what it has changed. */
public final class Controls {
  private final Inventory inventory;
  private final Docket docket;
  private final Notifier notifier;
  private final Timers timers;
  private final Ledger ledger;
  private final Aftermath aftermath;

  Controls(
      Inventory inventory,
      Docket docket,
      Notifier notifier,
      Timers timers,
      Ledger ledger,
      Aftermath aftermath) {
    this.inventory = inventory;
    this.docket = docket;
    this.notifier = notifier;
    this.timers = timers;
    this.ledger = ledger;
    this.aftermath = aftermath;
  }

  /** Returns the alert whose open problem has a code, whatever its case, and that problem. */
  public Optional<Map.Entry<AlertKey, Problem>> findProblem(String code) {
    return inventory
        .alerts()
        .flatMap(
            alert ->
                Stream.ofNullable(alert.state.open())
                    .map(open -> Map.entry(alert.key(), open.problem())))
        .filter(found -> found.getValue().code().equalsIgnoreCase(code))
        .findAny();
  }

  /**
   * Stops the repeats and escalation of the fired alerts of a selection.
   *
   * @param until when to resume if the problem has not ended; null for never
   */
  public List<AlertKey> acknowledge(
      Selection selection, String who, String reason, @Nullable Instant until) {
    Acknowledgement given =
        new Acknowledgement(
            who, reason, timers.now(), until == null ? Long.MAX_VALUE : until.toEpochMilli());
    String words = who + (reason.isEmpty() ? "" : ": " + reason);
    return each(
        select(selection).filter(alert -> alert.state.open() != null),
        alert -> {
          ledger.update(
              alert, alert.state.with(requireNonNull(alert.state.open()).acknowledged(given)));
          ledger.event(
              LoggedEvent.ACKNOWLEDGED,
              Priority.INFORMATIONAL,
              alert.key(),
              alert.key() + " acknowledged by " + words);
          ledger.explain(alert.key(), "Acknowledged by " + words + ".");
        });
  }

  /** Takes back the acknowledgements of a selection. */
  public List<AlertKey> withdrawAcknowledgement(Selection selection, String who) {
    return each(
        select(selection).filter(alert -> docket.machine().acknowledgement(alert) != null),
        alert -> {
          ledger.update(
              alert, alert.state.with(requireNonNull(alert.state.open()).acknowledged(null)));
          ledger.explain(alert.key(), "The acknowledgement was withdrawn by " + who + ".");
        });
  }

  /** Clears the counters of a selection, and closes its problems without announcing a recovery. */
  public List<AlertKey> validate(Selection selection, String who) {
    return each(
        select(selection).filter(alert -> !alert.state.isIdle()),
        alert -> {
          ledger.update(alert, alert.state.with(null).counting(Counters.ZERO).deferring(false));
          ledger.event(
              LoggedEvent.VALIDATED,
              Priority.INFORMATIONAL,
              alert.key(),
              alert.key() + " validated by " + who);
          ledger.explain(
              alert.key(),
              "Validated by " + who + ": its counters are cleared, and no recovery is sent.");
          docket.changed(alert.module);
        });
  }

  /** Runs all the actions of a selection as for a firing, and says for each alert what ran. */
  public List<String> force(Selection selection, String who) {
    List<String> accounts = new ArrayList<>();
    each(
        select(selection),
        alert -> {
          Observation seen =
              new Observation(
                  timers.now(),
                  null,
                  alert.module.reading.value(),
                  alert.module.status(),
                  alert.module.state.since());
          String account =
              notifier.force(new Finding(alert, seen, Finding.Result.MATCH, "forced by " + who));
          ledger.explain(alert.key(), "Forced by " + who + ". " + account);
          accounts.add(alert.key() + ": " + account);
        });
    return accounts;
  }

  /** Sets or clears flags. */
  public void set(List<Switch> switches) {
    switches.forEach(inventory::set);
    aftermath.gatesChanged().run();
    inventory
        .alerts()
        .filter(alert -> alert.state.open() != null)
        .forEach(alert -> docket.changed(alert.module));
    aftermath.settle().run();
  }

  /** Removes the modules of a selection that no agent's definition names, and their history. */
  public List<Scope> forget(Selection selection) {
    List<LiveModule> modules =
        Views.modules(inventory, selection)
            .filter(module -> !module.agent.definition.modules().containsKey(module.name))
            .toList();
    modules.forEach(inventory::forget);
    aftermath.modulesGone().run();
    aftermath.gatesChanged().run();
    aftermath.settle().run();
    return modules.stream()
        .<Scope>map(module -> new Scope.OfModule(module.agent.name, module.name))
        .toList();
  }

  private Stream<LiveAlert> select(Selection selection) {
    return Views.alerts(inventory, selection);
  }

  private List<AlertKey> each(Stream<LiveAlert> selected, Consumer<LiveAlert> change) {
    List<LiveAlert> alerts = selected.toList();
    alerts.forEach(change);
    alerts.forEach(docket::revisit);
    aftermath.settle().run();
    return alerts.stream().map(LiveAlert::key).toList();
  }

  /** The evaluator's steps that follow a change. */
  record Aftermath(Runnable gatesChanged, Runnable modulesGone, Runnable settle) {}
}
