package org.tocsin.core.evaluator;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Downtime;

/** Knows which downtimes are in progress. */
final class Downtimes {
  private final Inventory inventory;
  private final Timers timers;
  private List<Downtime> active = List.of();
  private long validFrom = Timers.NEVER;
  private long validUntil;

  Downtimes(Inventory inventory, Timers timers) {
    this.inventory = inventory;
    this.timers = timers;
  }

  void redefined() {
    validFrom = Timers.NEVER;
  }

  /** Returns when a downtime next starts or ends. */
  long nextChange() {
    refresh();
    return validUntil;
  }

  /** Returns a downtime in progress that covers a module and is of a wanted kind. */
  @Nullable Downtime covering(LiveModule module, Predicate<Downtime.Kind> wanted) {
    refresh();
    for (Downtime downtime : active) {
      if (wanted.test(downtime.kind())
          && downtime.agents().selects(module.agent.name, module.agent.definition)
          && downtime.module().matches(module.name)) {
        return downtime;
      }
    }
    return null;
  }

  private void refresh() {
    if (timers.now() >= validFrom && timers.now() < validUntil) {
      return;
    }
    Instant now = Instant.ofEpochMilli(timers.now());
    ZoneId zone = inventory.definitions().settings().zone();
    List<Downtime> all = inventory.definitions().downtimes();
    active = all.stream().filter(downtime -> downtime.period().covers(now, zone)).toList();
    validFrom = timers.now();
    validUntil =
        all.stream()
            .flatMap(downtime -> downtime.period().nextChange(now, zone).stream())
            .mapToLong(Instant::toEpochMilli)
            .min()
            .orElse(Timers.NEVER);
  }
}
