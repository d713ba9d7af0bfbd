package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Message;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.Route;
import org.tocsin.core.state.AlertState;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.OpenProblem;
import org.tocsin.core.text.Moments;

/**
 * Runs an alert's actions: chooses them, applies their thresholds and writes what they are owed.
 */
final class Notifier {
  private final Inventory inventory;
  private final Services services;
  private final Timers timers;
  private final Ledger ledger;
  private final String seed;
  private MacroScanner scanner;
  private long issued;

  Notifier(Inventory inventory, Services services, Timers timers, Ledger ledger, String seed) {
    this.inventory = inventory;
    this.services = services;
    this.timers = timers;
    this.ledger = ledger;
    this.seed = seed;
    scanner = new MacroScanner(inventory.definitions());
  }

  void redefined() {
    scanner = new MacroScanner(inventory.definitions());
  }

  String nextId() {
    return Notification.derivedId(seed + " " + ++issued);
  }

  /** Announces the firing that an alert's state has just counted, and says what came of it. */
  String fire(Finding finding, OpenProblem open) {
    LiveAlert alert = finding.alert();
    List<Assignment> selected =
        alert.binding.assignments().stream()
            .filter(
                step -> step.coversFiring(open.lastFiring()) && dueAt(step, open) <= timers.now())
            .toList();
    return run(finding, orDefault(alert, selected), occasion(Message.Kind.FIRED, open));
  }

  /** Runs every action as for a firing, whatever the state of the alert. */
  String force(Finding finding) {
    LiveAlert alert = finding.alert();
    OpenProblem open = alert.state.open();
    Problem problem = open == null ? new Problem(nextId()) : open.problem();
    int timesFired = alert.state.counters().timesFired();
    return run(
        finding,
        orDefault(alert, alert.binding.assignments()),
        new MacroContext.Occasion(Message.Kind.FIRED, problem, timers.now(), timesFired, true));
  }

  /** Returns when the next step that waits for time is due, or {@link Timers#NEVER}. */
  long nextEscalation(LiveAlert alert, OpenProblem open) {
    return waiting(alert, open)
        .mapToLong(step -> Math.max(dueAt(step, open), freeAt(alert, step)))
        .min()
        .orElse(Timers.NEVER);
  }

  /** Runs the steps whose time has come. */
  String escalate(Finding finding, OpenProblem open) {
    List<Assignment> due =
        waiting(finding.alert(), open).filter(step -> dueAt(step, open) <= timers.now()).toList();
    return run(finding, due, occasion(Message.Kind.FIRED, open));
  }

  /** Tells each action that was told of a problem that it is over. Nothing holds that back. */
  String recover(Finding finding, OpenProblem open) {
    if (finding.alert().template().options().contains(Template.Option.SILENT_RECOVERY)) {
      announce(finding, List.of(), occasion(Message.Kind.RECOVERED, open));
      return "The template has silent_recovery, so nobody was told.";
    }
    List<String> actions =
        open.told().stream().filter(inventory.definitions().actions()::containsKey).toList();
    announce(finding, actions, occasion(Message.Kind.RECOVERED, open));
    return actions.isEmpty()
        ? "No action had been told of the problem."
        : "Told " + String.join(", ", actions) + ".";
  }

  /** Returns the notification that an action would get now, without counting or sending it. */
  Notification preview(Finding finding, String action, Message.Kind kind) {
    OpenProblem open = finding.alert().state.open();
    MacroContext.Occasion occasion =
        open == null
            ? new MacroContext.Occasion(
                kind, new Problem("preview"), timers.now(), 1, finding.seen().value() == null)
            : occasion(kind, open);
    return new Notification(
        "preview",
        decide(finding, List.of(action), occasion),
        inventory.definitions().routes(action),
        null);
  }

  /** Returns an assignment's own threshold, or else its action's. */
  Duration threshold(Assignment step) {
    return step.threshold().isZero() ? action(step.action()).threshold() : step.threshold();
  }

  private String run(Finding finding, List<Assignment> steps, MacroContext.Occasion occasion) {
    LiveAlert alert = finding.alert();
    if (alert.flags.contains(Flag.STANDBY)) {
      return "It is on standby, so no action ran.";
    }
    if (steps.isEmpty()) {
      return "No action applies to this firing.";
    }
    List<String> running =
        steps.stream()
            .filter(step -> freeAt(alert, step) <= timers.now())
            .map(Assignment::action)
            .distinct()
            .toList();
    StringJoiner account = new StringJoiner(" ");
    if (!running.isEmpty()) {
      account.add("Told " + String.join(", ", running) + ".");
    }
    for (Assignment step : steps) {
      if (!running.contains(step.action())) {
        String until =
            Moments.format(freeAt(alert, step), inventory.definitions().settings().zone());
        account.add("The threshold of " + step.action() + " holds it back until " + until + ".");
      }
    }
    for (Assignment step : steps) {
      if (running.contains(step.action())) {
        remember(alert, step);
      }
    }
    announce(finding, running, occasion);
    return account.toString();
  }

  private void remember(LiveAlert alert, Assignment step) {
    AlertState state =
        threshold(step).isZero() ? alert.state : alert.state.ran(step.action(), timers.now());
    OpenProblem open = state.open();
    ledger.update(alert, open == null ? state : state.with(open.telling(step.action())));
  }

  private void announce(Finding finding, List<String> actions, MacroContext.Occasion occasion) {
    Decision decision = decide(finding, actions, occasion);
    for (String action : actions) {
      ledger.add(
          new Notification(nextId(), decision, inventory.definitions().routes(action), null));
    }
    boolean ownEvent =
        actions.stream()
            .anyMatch(name -> action(name).route().provider().equals(Action.EVENT_COMMAND));
    if (finding.alert().writesEvents() && !ownEvent) {
      boolean fired = occasion.kind() == Message.Kind.FIRED;
      ledger.event(
          fired ? LoggedEvent.FIRED : LoggedEvent.RECOVERED,
          fired ? decision.priority() : Priority.NORMAL,
          decision.alert(),
          decision.summary());
    }
  }

  private Decision decide(Finding finding, List<String> actions, MacroContext.Occasion occasion) {
    Definitions definitions = inventory.definitions();
    LiveAlert alert = finding.alert();
    Template template = alert.template();
    Stream<String> ofRoutes =
        actions.stream()
            .flatMap(action -> definitions.routes(action).stream())
            .flatMap(Route::texts);
    MacroContext context =
        new MacroContext(
            definitions, services, alert, finding.seen(), finding.cause(), occasion, timers.now());
    return new Decision(
        alert.key(),
        occasion.problem(),
        occasion.kind(),
        Instant.ofEpochMilli(timers.now()),
        template.priority(),
        occasion.forced() ? null : finding.seen().value(),
        occasion.timesFired(),
        finding.reason(),
        template.wording(),
        scanner.capture(Stream.concat(template.wording().texts(), ofRoutes), context));
  }

  private Stream<Assignment> waiting(LiveAlert alert, OpenProblem open) {
    return alert.binding.assignments().stream()
        .filter(
            step ->
                !step.after().isZero()
                    && !open.told().contains(step.action())
                    && open.lastFiring() >= step.from());
  }

  private long freeAt(LiveAlert alert, Assignment step) {
    OptionalLong last = alert.state.lastRun(step.action());
    return last.isEmpty() || threshold(step).isZero()
        ? Long.MIN_VALUE
        : last.getAsLong() + threshold(step).toMillis();
  }

  private Action action(String name) {
    return requireNonNull(inventory.definitions().actions().get(name));
  }

  private static long dueAt(Assignment step, OpenProblem open) {
    return step.after().isZero() ? Long.MIN_VALUE : open.since() + step.after().toMillis();
  }

  private static List<Assignment> orDefault(LiveAlert alert, List<Assignment> selected) {
    String fallback = alert.template().defaultAction();
    return selected.isEmpty() && fallback != null ? List.of(Assignment.always(fallback)) : selected;
  }

  private static MacroContext.Occasion occasion(Message.Kind kind, OpenProblem open) {
    return new MacroContext.Occasion(kind, open.problem(), open.since(), open.lastFiring(), false);
  }
}
