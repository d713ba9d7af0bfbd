package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.correlation.Tally;
import org.tocsin.core.correlation.TrapFilter;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.message.Macro;
import org.tocsin.core.state.AlertState;
import org.tocsin.core.state.Evidence;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;

/** The trigger of one group of a correlation, or of a trap alert: its window, and its timer. */
final class OccurrenceWatch implements Trigger {
  private static final long RECHECK = Duration.ofMinutes(10).toMillis();

  private final LiveAlert alert;
  private final Surroundings around;
  private final Runnable spent;
  private final Timers.Timer timer;

  /** Null for a trap alert, of which each matching trap is a match. */
  private final @Nullable Tally tally;

  private final long window;

  /** Whether silence alone can make it match. A grouped rule has no groups in silence. */
  private final boolean armed;

  /** The earliest time at which the mere passing of time counts as a match. */
  private long nextSilentMatch;

  /** Until then, after the server's downtime, what is missing may only have failed to arrive. */
  private long graceEnd = Long.MIN_VALUE;

  private String agent = "";
  private String module = "";
  private Supplier<List<Macro>> macros = List::of;

  /** Creates a trigger that runs {@code spent} once it has nothing left to remember. */
  OccurrenceWatch(LiveAlert alert, Surroundings around, Runnable spent) {
    this.alert = alert;
    this.around = around;
    this.spent = spent;
    timer = around.timers().new Timer(this::tick);
    Condition.Correlated rule =
        alert.template().condition() instanceof Condition.Correlated correlated ? correlated : null;
    tally = rule == null ? null : new Tally(rule.rule(), rule.window());
    window = rule == null ? 0 : rule.window().toMillis();
    armed =
        rule != null
            && rule.rule().holdsInSilence()
            && (rule.grouping() == Condition.Grouping.NONE
                || !alert.key().agent().equals(StandaloneAlert.AGENT));
  }

  /** Starts its timer. A new rule counts silence only after a whole window. */
  void start(@Nullable Evidence stored) {
    nextSilentMatch = stored == null ? now() + window : now();
    if (stored != null) {
      Optional.ofNullable(tally).ifPresent(own -> own.restore(stored.arrivals()));
      remember(stored.agent(), stored.module(), stored::macros);
    }
    timer.wakeBy(now());
  }

  /** Keeps silence from counting for a while after the server's downtime. */
  void grant(Grace grace) {
    graceEnd = grace.end(window);
    nextSilentMatch = Math.max(nextSilentMatch, graceEnd);
  }

  /** Counts an item for the blocks that it has passed, and returns whether the rule holds. */
  boolean count(Item item, BitSet blocks) {
    Tally own = requireNonNull(tally);
    own.add(blocks, now());
    ZoneId zone = around.inventory().definitions().settings().zone();
    remember(item.subject().agent(), item.subject().module(), () -> item.macros(zone));
    around.ledger().changed(alert);
    boolean holds = own.holds(now());
    nextSilentMatch = holds ? now() + window : now();
    if (holds || !alert.isAtRest()) {
      report(holds, item.time(), own.explain() + "; the last was " + Names.quote(item.text()));
    } else {
      around
          .ledger()
          .explainCount(alert, window, () -> "Does not match yet: " + own.explain() + ".");
    }
    schedule(holds);
    return holds;
  }

  void trapped(Trap trap, String sender, long id, long time) {
    remember(sender, "", () -> TrapFilter.macros(trap, id));
    around.ledger().changed(alert);
    report(true, time, "the trap " + Names.quote(TrapFilter.text(trap)) + " came from " + sender);
    timer.wakeBy(now());
  }

  @Override
  public Cause cause() {
    if (agent.isEmpty()) {
      return new Cause(
          alert.module,
          Stream.concat(macros.get().stream(), Stream.of(new Macro("_data_", "N/A"))).toList());
    }
    return new Cause(around.inventory().moduleOrStandIn(agent, module), macros.get());
  }

  @Override
  public @Nullable Evidence evidence() {
    boolean blank = alert.state.isIdle() && matched().orElse(0) == 0 && !armed;
    return blank
        ? null
        : new Evidence(tally == null ? List.of() : tally.save(), agent, module, macros.get());
  }

  @Override
  public @Nullable String terms() {
    if (tally == null) {
      return null;
    }
    boolean spared = now() < graceEnd && nextSilentMatch == graceEnd && holds();
    return spared
        ? tally.explain()
            + "; but the server was down, so silence does not count for another "
            + Durations.format(Duration.ofMillis(graceEnd - now()))
        : tally.explain();
  }

  @Override
  public OptionalInt matched() {
    return tally == null ? OptionalInt.empty() : OptionalInt.of(tally.size());
  }

  @Override
  public @Nullable Finding standingMatch() {
    return holds() ? finding(true, now(), requireNonNull(tally).explain()) : null;
  }

  private void tick() {
    if (alert.removed || !equals(alert.trigger)) {
      return;
    }
    boolean holds = holds();
    if (holds && now() >= nextSilentMatch) {
      nextSilentMatch = now() + window;
      report(true, now(), requireNonNull(tally).explain());
    } else if (!holds && !alert.state.isIdle() && (tally != null || now() > windowEnd())) {
      report(
          false,
          now(),
          tally == null ? "no trap has fired it for its time threshold" : tally.explain());
      // Once that is decided, or no longer held back, there may be nothing left to remember.
      timer.wakeBy(now() + RECHECK);
    } else if (evidence() == null && now() >= thresholdsEnd()) {
      around.ledger().changed(alert);
      spent.run();
    }
    schedule(holds);
  }

  private void schedule(boolean holds) {
    long due = tally == null ? Timers.NEVER : tally.nextExpiry();
    due = holds ? Math.min(due, nextSilentMatch) : due;
    for (long end :
        new long[] {alert.state.counters().isZero() ? 0 : windowEnd() + 1, thresholdsEnd()}) {
      due = end > now() ? Math.min(due, end) : due;
    }
    timer.wakeBy(due);
  }

  private boolean holds() {
    return tally != null && tally.holds(now()) && (armed || tally.size() > 0);
  }

  private void report(boolean holds, long time, String reason) {
    around.docket().queue(finding(holds, time, reason));
  }

  private Finding finding(boolean holds, long time, String reason) {
    Cause cause = cause();
    Observation seen =
        new Observation(time, null, null, cause.module().status(), cause.module().state.since());
    return new Finding(
        alert, seen, holds ? Finding.Result.MATCH : Finding.Result.NO_MATCH, reason, cause);
  }

  private void remember(String itemAgent, String itemModule, Supplier<List<Macro>> itemMacros) {
    agent = itemAgent;
    module = itemModule;
    macros = itemMacros;
  }

  private long windowEnd() {
    return alert.state.counters().windowStart() + alert.template().counting().window().toMillis();
  }

  /** Returns when the last of its actions' thresholds has run out. */
  private long thresholdsEnd() {
    Map<String, Action> actions = around.inventory().definitions().actions();
    long end = Long.MIN_VALUE;
    for (AlertState.Run run : alert.state.runs()) {
      Stream<Duration> own = alert.binding.assignments().stream().map(Assignment::threshold);
      Duration longest =
          Stream.concat(own, Stream.ofNullable(actions.get(run.action())).map(Action::threshold))
              .max(Duration::compareTo)
              .orElse(Duration.ZERO);
      end = Math.max(end, run.time() + longest.toMillis());
    }
    return end;
  }

  private long now() {
    return around.timers().now();
  }

  /** The parts of the evaluator that it works with. */
  record Surroundings(Inventory inventory, Docket docket, Timers timers, Ledger ledger) {}
}
