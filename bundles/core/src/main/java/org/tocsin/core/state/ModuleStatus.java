package org.tocsin.core.state;

import org.tocsin.core.definition.FlipFlop;
import org.tocsin.core.definition.Status;
import org.tocsin.core.definition.StatusRules;

/**
 * A module's status, and how far a change of it has got. A steady module keeps the same instance,
 * so that its samples cause no write.
 *
 * @param known the status from samples, which going unknown does not replace
 * @param since when {@link #status} last changed
 * @param warnings the warning samples that arrived while the status was already warning
 */
public record ModuleStatus(Status known, boolean silent, long since, Streak streak, int warnings) {

  public static ModuleStatus initial(Status status, long now) {
    return new ModuleStatus(status, false, now, Streak.NONE, 0);
  }

  public Status status() {
    return silent ? Status.UNKNOWN : known;
  }

  public ModuleStatus silenced(long now) {
    return new ModuleStatus(known, true, now, streak, warnings);
  }

  /** Returns the state after a sample with a raw status, flip-flop applied. */
  public ModuleStatus after(Status judged, StatusRules rules, long now) {
    int worn = warningsAfter(judged, rules.maxWarnings());
    Status raw = worn > rules.maxWarnings() ? Status.CRITICAL : judged;
    if (raw == known && !silent && worn == warnings && streak.isEmpty() && isSteady(raw, rules)) {
      return this;
    }
    FlipFlop flipFlop = rules.flipFlop();
    Streak counted = streak.count(raw, flipFlop, now);
    boolean confirmed = counted.of(raw) > flipFlop.ignored(raw);
    Status next = confirmed ? raw : known == Status.NOT_INIT ? Status.NORMAL : known;
    Streak kept =
        flipFlop.keepCounters()
            ? keptCounters(counted, raw, confirmed)
            : raw == next ? Streak.NONE : counted;
    return new ModuleStatus(next, false, next == status() ? since : now, kept, worn);
  }

  private int warningsAfter(Status judged, int max) {
    boolean lasting =
        max > 0 && judged == Status.WARNING && (known == Status.WARNING || warnings > 0);
    return lasting ? Math.min(warnings, max) + 1 : 0;
  }

  /** With kept counters, even the present status is counted, as its turn clears the others. */
  private static boolean isSteady(Status raw, StatusRules rules) {
    return raw == Status.NORMAL || !rules.flipFlop().keepCounters();
  }

  private Streak keptCounters(Streak counted, Status raw, boolean confirmed) {
    if (raw == Status.NORMAL && status() == Status.NORMAL) {
      return streak;
    }
    return confirmed || silent ? Streak.NONE : counted;
  }

  /**
   * The samples of each raw status that count toward a change.
   *
   * @param start when the first of them arrived
   */
  public record Streak(int normal, int warning, int critical, long start) {
    public static final Streak NONE = new Streak(0, 0, 0, 0);

    public boolean isEmpty() {
      return normal + warning + critical == 0;
    }

    public int of(Status raw) {
      return raw == Status.CRITICAL ? critical : raw == Status.WARNING ? warning : normal;
    }

    Streak count(Status raw, FlipFlop flipFlop, long now) {
      boolean stale = !flipFlop.timeout().isZero() && now - start > flipFlop.timeout().toMillis();
      boolean broken = !flipFlop.keepCounters() && of(raw) == 0;
      Streak from = isEmpty() || stale || broken ? new Streak(0, 0, 0, now) : this;
      return new Streak(
          from.normal + (raw == Status.NORMAL ? 1 : 0),
          from.warning + (raw == Status.WARNING ? 1 : 0),
          from.critical + (raw == Status.CRITICAL ? 1 : 0),
          from.start);
    }
  }
}
