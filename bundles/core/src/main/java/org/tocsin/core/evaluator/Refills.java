package org.tocsin.core.evaluator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Reading;

/** The triggers that wait for history. It is asked for in slices, to bound the memory it takes. */
final class Refills {
  private static final long MAX_POINTS = 1_000_000;

  private final Set<Trigger.Refillable> waiting = new LinkedHashSet<>();
  private final List<Trigger.Refillable> asked = new ArrayList<>();

  void add(Trigger.Refillable trigger) {
    if (trigger.sources().stream().anyMatch(module -> module.reading.value() != null)) {
      waiting.add(trigger);
    }
  }

  Optional<HistoryRequest> next() {
    asked.clear();
    Set<Integer> modules = new HashSet<>();
    long from = Long.MAX_VALUE;
    long points = 0;
    for (Iterator<Trigger.Refillable> rest = waiting.iterator();
        rest.hasNext() && points < MAX_POINTS; ) {
      Trigger.Refillable trigger = rest.next();
      long newest =
          trigger.sources().stream()
              .mapToLong(module -> module.reading.time())
              .max()
              .orElse(Reading.NEVER);
      if (newest != Reading.NEVER) {
        from = Math.min(from, newest - trigger.lookBack());
      }
      for (LiveModule module : trigger.sources()) {
        modules.add(module.id);
        points += 1 + trigger.lookBack() / module.interval();
      }
      asked.add(trigger);
    }
    return asked.isEmpty() ? Optional.empty() : Optional.of(new HistoryRequest(modules, from));
  }

  void answer(Map<Integer, List<Point>> history) {
    for (Trigger.Refillable trigger : asked) {
      trigger.refill(history);
      waiting.remove(trigger);
    }
    asked.clear();
  }
}
