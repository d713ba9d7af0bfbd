package org.tocsin.core.evaluator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Counting;
import org.tocsin.core.message.Problem;
import org.tocsin.core.state.Acknowledgement;
import org.tocsin.core.state.Counters;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.OpenProblem;
import org.tocsin.core.text.Moments;

/** The state machine of every alert: counting, firing, recovering and ceasing. */
final class AlertMachine {
  private final Inventory inventory;
  private final Notifier notifier;
  private final Timers timers;
  private final Ledger ledger;

  AlertMachine(Inventory inventory, Notifier notifier, Timers timers, Ledger ledger) {
    this.inventory = inventory;
    this.notifier = notifier;
    this.timers = timers;
    this.ledger = ledger;
  }

  /** Acts on a finding that nothing holds back. */
  void step(Finding finding) {
    LiveAlert alert = finding.alert();
    ledger.update(alert, alert.state.deferring(false));
    OpenProblem open = alert.state.open();
    if (finding.result() == Finding.Result.MATCH) {
      match(finding);
    } else if (finding.result() == Finding.Result.NOT_YET_RECOVERED && open != null) {
      ledger.update(alert, alert.state.with(open.persisting(true)));
      ledger.explainOnce(alert, "lingering", "Not recovered yet: " + finding.reason() + ".");
    } else {
      miss(finding);
    }
  }

  /** Returns who has an alert's problem in hand just now, or null. */
  @Nullable Acknowledgement acknowledgement(LiveAlert alert) {
    OpenProblem open = alert.state.open();
    Acknowledgement given = open == null ? null : open.acknowledgement();
    return given != null && timers.now() < given.until() ? given : null;
  }

  private void match(Finding finding) {
    LiveAlert alert = finding.alert();
    OpenProblem open = alert.state.open();
    if (open != null) {
      ledger.update(alert, alert.state.with(open.persisting(true)));
    }
    Acknowledgement acknowledged = acknowledgement(alert);
    if (acknowledged != null) {
      ledger.explainOnce(
          alert, "acknowledged", "Not repeated: " + acknowledged.who() + " has acknowledged it.");
      return;
    }
    Counting rules = alert.template().counting();
    Counters before = alert.state.counters();
    // A trap alert's window starts anew with each trap that counts, and ends on the stroke.
    boolean sliding = alert.template().condition() instanceof Condition.Trapped;
    if (before.isZero()
        || (sliding
            ? timers.now() >= windowEnd(alert)
            : before.timesFired() > 0 && isExpired(alert))) {
      before = new Counters(0, 0, timers.now());
    }
    boolean enough = before.hits() >= rules.minAlerts();
    boolean fires = enough && before.timesFired() < rules.maxAlerts();
    long start = sliding && (fires || !enough) ? timers.now() : before.windowStart();
    Counters after =
        new Counters(
            Math.min(before.hits(), rules.minAlerts()) + 1,
            before.timesFired() + (fires ? 1 : 0),
            start);
    ledger.update(alert, alert.state.counting(after));
    if (fires) {
      fire(finding, after.timesFired());
    } else {
      explainWait(finding, after);
    }
  }

  private void fire(Finding finding, int number) {
    LiveAlert alert = finding.alert();
    OpenProblem known = alert.state.open();
    OpenProblem open =
        known != null
            ? known.firing(number)
            : new OpenProblem(
                new Problem(notifier.nextId()), timers.now(), number, true, List.of(), null);
    ledger.update(alert, alert.state.with(open));
    String account = notifier.fire(finding, open);
    int most = alert.template().counting().maxAlerts();
    alert.explained = "fired";
    ledger.explain(
        alert.key(),
        "Fired (" + number + " of at most " + most + "): " + finding.reason() + ". " + account);
  }

  private void explainWait(Finding finding, Counters counters) {
    LiveAlert alert = finding.alert();
    Counting rules = alert.template().counting();
    if (counters.hits() <= rules.minAlerts()) {
      String progress = counters.hits() + " of " + (rules.minAlerts() + 1) + " matches";
      ledger.explainOnce(
          alert,
          progress,
          "Not fired yet: " + finding.reason() + ", but that is only " + progress + ".");
    } else if (!"spent".equals(alert.explained)) {
      String end = Moments.format(windowEnd(alert), inventory.definitions().settings().zone());
      ledger.explainOnce(
          alert,
          "spent",
          "Not repeated: "
              + finding.reason()
              + ", but max_alerts is "
              + rules.maxAlerts()
              + " in the window that ends "
              + end
              + ".");
    }
  }

  private void miss(Finding finding) {
    LiveAlert alert = finding.alert();
    Counting rules = alert.template().counting();
    Counters counters = alert.state.counters();
    OpenProblem open = alert.state.open();
    boolean expired = isExpired(alert);
    if (open != null && (rules.recovery() || expired)) {
      ledger.update(alert, alert.state.with(null).counting(Counters.ZERO));
      ledger.explain(alert.key(), rules.recovery() ? recover(finding, open) : cease(finding));
      alert.explained = null;
      return;
    }
    if (expired || rules.resetCounter()) {
      ledger.update(
          alert,
          alert.state.counting(new Counters(0, counters.timesFired(), counters.windowStart())));
    }
    if (open != null) {
      ledger.update(alert, alert.state.with(open.persisting(false).acknowledged(null)));
      ledger.explainOnce(
          alert,
          "over",
          "No longer matches: "
              + finding.reason()
              + ". Without recovery it stays fired to the end of its window.");
    } else {
      int hits = alert.state.counters().hits();
      ledger.explainOnce(
          alert,
          "clear " + hits,
          "Does not match: "
              + finding.reason()
              + "."
              + (hits == 0 ? "" : " Earlier matches still count."));
      alert.explained = hits == 0 ? null : alert.explained;
    }
  }

  private String recover(Finding finding, OpenProblem open) {
    return "Recovered: " + finding.reason() + ". " + notifier.recover(finding, open);
  }

  private String cease(Finding finding) {
    LiveAlert alert = finding.alert();
    if (alert.writesEvents() && !(alert.template().condition() instanceof Condition.Trapped)) {
      ledger.event(
          LoggedEvent.CEASED,
          Priority.NORMAL,
          alert.key(),
          "Ceased: " + alert.key() + ": " + finding.reason());
    }
    return "Ceased: " + finding.reason() + ". The template has no recovery, so nobody was told.";
  }

  private boolean isExpired(LiveAlert alert) {
    return timers.now() > windowEnd(alert);
  }

  private static long windowEnd(LiveAlert alert) {
    return alert.state.counters().windowStart() + alert.template().counting().window().toMillis();
  }
}
