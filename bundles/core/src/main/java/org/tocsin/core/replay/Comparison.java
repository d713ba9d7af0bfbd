package org.tocsin.core.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;

/** Pairs the incidents of two simulations as they run, and keeps only those still undecided. */
final class Comparison {
  private final Map<AlertKey, Undecided> byAlert = new HashMap<>();
  private final Set<AlertKey> touched = new HashSet<>();
  private final Map<Difference.Kind, Long> counts = new EnumMap<>(Difference.Kind.class);
  private final Earliest<Difference.Change> changes = new Earliest<>(Difference.Change::either);
  private long unchanged;

  /** Takes a live incident as it opens, and again as it closes. */
  void ofLive(Spell spell) {
    take(spell, undecided -> undecided.live);
  }

  /** Likewise for the draft. */
  void ofDraft(Spell spell) {
    take(spell, undecided -> undecided.draft);
  }

  /** Decides what can be decided, now that both simulations have reached a time. */
  void settle(long now) {
    for (AlertKey alert : touched) {
      if (requireNonNull(byAlert.get(alert)).settle(now, Spell::isClosed)) {
        byAlert.remove(alert);
      }
    }
    touched.clear();
  }

  Difference finish(long now) {
    byAlert.values().forEach(undecided -> undecided.settle(now, spell -> true));
    return new Difference(
        counts.getOrDefault(Difference.Kind.GAINED, 0L),
        counts.getOrDefault(Difference.Kind.LOST, 0L),
        counts.getOrDefault(Difference.Kind.SHIFTED, 0L),
        unchanged,
        changes.toList());
  }

  private void take(Spell spell, Function<Undecided, Queue<Spell>> side) {
    Undecided undecided = byAlert.computeIfAbsent(spell.alert, alert -> new Undecided());
    touched.add(spell.alert);
    if (!spell.isClosed()) {
      side.apply(undecided).add(spell);
    }
  }

  private void note(Difference.Kind kind, @Nullable Incident live, @Nullable Incident draft) {
    counts.merge(kind, 1L, Long::sum);
    changes.add(new Difference.Change(kind, live, draft));
  }

  private record Pair(Spell live, Spell draft) {}

  /** The incidents of one alert that have no partner yet, and the pairs that are not over. */
  private final class Undecided {
    final Queue<Spell> live = new ArrayDeque<>();
    final Queue<Spell> draft = new ArrayDeque<>();
    final Queue<Pair> pairs = new ArrayDeque<>();

    /** Returns whether nothing is left. */
    boolean settle(long now, Predicate<Spell> isOver) {
      while (true) {
        if (isAlone(live, draft, isOver)) {
          note(Difference.Kind.LOST, live.remove().asOf(now), null);
        } else if (isAlone(draft, live, isOver)) {
          note(Difference.Kind.GAINED, null, draft.remove().asOf(now));
        } else if (!live.isEmpty() && !draft.isEmpty()) {
          pairs.add(new Pair(live.remove(), draft.remove()));
        } else {
          break;
        }
      }
      while (!pairs.isEmpty()
          && isOver.test(pairs.element().live())
          && isOver.test(pairs.element().draft())) {
        Pair pair = pairs.remove();
        if (pair.live().coincidesWith(pair.draft())) {
          unchanged++;
        } else {
          note(Difference.Kind.SHIFTED, pair.live().asOf(now), pair.draft().asOf(now));
        }
      }
      return live.isEmpty() && draft.isEmpty() && pairs.isEmpty();
    }

    private static boolean isAlone(Queue<Spell> own, Queue<Spell> other, Predicate<Spell> isOver) {
      return !own.isEmpty()
          && (other.isEmpty()
              ? isOver.test(own.element())
              : own.element().precedes(other.element()));
    }
  }
}
