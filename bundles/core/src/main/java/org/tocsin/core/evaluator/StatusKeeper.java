package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.definition.Status;
import org.tocsin.core.definition.Template;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.state.Reading;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Regex;

/** Turns a module's values, and its silence, into its status, and shows both to its alerts. */
final class StatusKeeper {
  private final Gates gates;
  private final Services services;
  private final Docket docket;
  private final Timers timers;
  private final Ledger ledger;

  /** The modules whose silence is not counted, because they are disabled. */
  private final Set<LiveModule> asleep = new LinkedHashSet<>();

  private Grace grace = Grace.NONE;

  StatusKeeper(Gates gates, Services services, Docket docket, Timers timers, Ledger ledger) {
    this.gates = gates;
    this.services = services;
    this.docket = docket;
    this.timers = timers;
    this.ledger = ledger;
  }

  /**
   * Journals a value, and evaluates it.
   *
   * @param stated the raw status according to the agent; null to judge by the thresholds
   */
  void record(LiveModule module, Entry.Kind kind, long time, Value value, @Nullable Status stated) {
    ledger.journal(module, kind, time, value);
    ModuleStatus before = module.state;
    boolean judged = stated == null || stated == Status.UNKNOWN || stated == Status.NOT_INIT;
    Status raw = judged ? judge(module, value) : requireNonNull(stated);
    ModuleStatus after = before.after(raw, module.definition.rules(), timers.now());
    if (!after.equals(before)) {
      change(module, after, value, raw);
    }
    watch(module);
    for (EquationWatch.Feed feed : module.feeds) {
      feed.accept(time, value);
    }
    if (!module.alerts.isEmpty()) {
      Observation seen =
          new Observation(time, value, module.reading.previous(), after.status(), before.since());
      for (LiveAlert alert : module.alerts) {
        docket.observe(alert, seen);
      }
    }
  }

  /** Records a value that the server made itself, unless the module is disabled. */
  void recordOwn(LiveModule module, double value) {
    if (gates.disabling(module) == null) {
      record(module, Entry.Kind.UNDATED, timers.now(), Value.of(value), null);
    }
  }

  /** Gives modules time to report after a downtime. Timers that ring sooner find nothing to do. */
  void grant(Grace given, Stream<LiveModule> modules) {
    grace = given;
    modules
        .filter(given::covers)
        .forEach(module -> module.excusedUntil = Math.max(module.excusedUntil, given.end(module)));
  }

  /** Returns when a module's grace ends, if nothing else keeps its silence from counting now. */
  OptionalLong graceEnd(LiveModule module) {
    return isSpared(module) && module.excusedUntil >= timers.now()
        ? OptionalLong.of(module.excusedUntil)
        : OptionalLong.empty();
  }

  /** Counts as contact something that gave no value. */
  void excuse(LiveModule module) {
    module.excusedUntil = timers.now() + 2 * module.interval();
    watch(module);
  }

  /** Takes note that a disabled module has discarded a sample. */
  void discarded(LiveModule module) {
    asleep.add(module);
  }

  /** Starts to count the silence of the modules that are no longer disabled, from now. */
  void wakeEnabled() {
    List<LiveModule> enabled =
        asleep.stream()
            .filter(module -> module.removed || gates.disabling(module) == null)
            .toList();
    enabled.forEach(asleep::remove);
    enabled.forEach(this::excuse);
  }

  /** Makes sure that a module's timer runs, if it needs one. */
  void watch(LiveModule module) {
    long due = deadline(module);
    if (due != Timers.NEVER) {
      if (module.timer == null) {
        module.timer = timers.new Timer(() -> check(module));
      }
      module.timer.wakeBy(due);
    }
  }

  private long deadline(LiveModule module) {
    long contact = module.reading.contact();
    if (module.removed || contact == Reading.NEVER) {
      return Timers.NEVER;
    }
    if (module.isService()) {
      return contact + module.interval();
    }
    if (module.state.silent()) {
      return repeating(module).findAny().isPresent() ? module.excusedUntil : Timers.NEVER;
    }
    boolean dead =
        module.definition.type() == ModuleType.KEEP_ALIVE
            && Value.of(0).equals(module.reading.value());
    return dead || module.definition.async()
        ? Timers.NEVER
        : Math.max(contact + 2 * module.interval(), module.excusedUntil);
  }

  private void check(LiveModule module) {
    if (deadline(module) > timers.now()) {
      watch(module);
    } else if (gates.disabling(module) != null) {
      asleep.add(module);
    } else if (module.isService()) {
      recordOwn(module, services.sum(module));
    } else {
      explainEndOfGrace(module);
      if (module.definition.type() == ModuleType.KEEP_ALIVE && !module.state.silent()) {
        recordOwn(module, 0);
      } else {
        silence(module);
      }
    }
  }

  /** Tells whether a module is overdue, and it is the grace that has put its deadline off. */
  private boolean isSpared(LiveModule module) {
    return grace.covers(module)
        && !module.state.silent()
        && module.reading.contact() + 2 * module.interval() < timers.now()
        && deadline(module) == grace.end(module);
  }

  private void explainEndOfGrace(LiveModule module) {
    if (isSpared(module)) {
      ledger.explain(
          module.key(),
          "It stayed silent through the grace of "
              + Durations.format(Duration.ofMillis(timers.now() - grace.start()))
              + " that followed the server's downtime.");
    }
  }

  private void silence(LiveModule module) {
    ModuleStatus before = module.state;
    Stream<LiveAlert> concerned = repeating(module);
    if (!before.silent()) {
      change(module, before.silenced(timers.now()), null, Status.UNKNOWN);
      concerned =
          module.alerts.stream().filter(alert -> alert.template().condition().watchesSilence());
    }
    Observation seen =
        new Observation(timers.now(), null, module.reading.value(), Status.UNKNOWN, before.since());
    concerned.forEach(alert -> docket.observe(alert, seen));
    module.excusedUntil = timers.now() + module.interval();
    watch(module);
  }

  private static Stream<LiveAlert> repeating(LiveModule module) {
    return module.alerts.stream()
        .filter(
            alert ->
                alert.template().condition().watchesSilence()
                    && alert.template().options().contains(Template.Option.REPEAT_WHILE_UNKNOWN));
  }

  private Status judge(LiveModule module, Value value) {
    try {
      return module.definition.rules().judge(value);
    } catch (Regex.RunawayException e) {
      ledger.event(
          LoggedEvent.ERROR,
          Priority.WARNING,
          module.key(),
          module.agent.name + "/" + module.name + ": " + e.getMessage());
      return module.state.known() == Status.NOT_INIT ? Status.NORMAL : module.state.known();
    }
  }

  private void change(LiveModule module, ModuleStatus after, @Nullable Value value, Status raw) {
    ModuleStatus before = module.state;
    module.state = after;
    ledger.changed(module);
    StatusReport report = new StatusReport(module, before, value, timers.now());
    if (raw != after.status() && after.warnings() == 0) {
      ledger.explain(module.key(), report.flipFlop(raw));
    }
    if (before.status() == after.status()) {
      return;
    }
    if (before.status() != Status.NOT_INIT || after.status() != Status.NORMAL) {
      ledger.explain(module.key(), report.sentence());
      if (!gates.isQuiet(module)) {
        ledger.add(report.event());
      }
    }
    services.statusChanged(module);
    docket.changed(module);
    if (module.name.equals(module.agent.definition.safeModule())
        && before.known() == Status.CRITICAL
        && after.known() != Status.CRITICAL) {
      module.agent.modules.values().forEach(asleep::remove);
      module.agent.modules.values().forEach(this::excuse);
      docket.releaseAll();
    }
  }
}
