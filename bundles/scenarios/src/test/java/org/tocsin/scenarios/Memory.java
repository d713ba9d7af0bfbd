package org.tocsin.scenarios;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tocsin.core.evaluator.HistoryRequest;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.SelfDescription;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.state.Switch;

/** Keeps what an evaluator drains, as a store would, so that another can start from it. */
final class Memory {
  private final List<Entry> journal = new ArrayList<>();
  private final Map<Integer, StoredModule> modules = new TreeMap<>();
  private final Map<AlertKey, StoredAlert> alerts = new LinkedHashMap<>();
  private final List<Switch> switches = new ArrayList<>();
  private final Map<String, SelfDescription> descriptions = new LinkedHashMap<>();
  private int lastModuleId;
  private long events;

  void keep(Changes changes) {
    journal.addAll(changes.journal());
    changes.modules().forEach(module -> modules.put(module.id(), module));
    lastModuleId = modules.keySet().stream().reduce(lastModuleId, Math::max);
    changes.removedModules().forEach(modules::remove);
    changes
        .alerts()
        .forEach(
            alert -> alerts.compute(alert.key(), (key, old) -> alert.isBlank() ? null : alert));
    switches.addAll(changes.switches());
    changes
        .descriptions()
        .forEach(
            self ->
                descriptions.compute(
                    self.agent(), (key, old) -> self.description() == null ? null : self));
    events += changes.events().size();
  }

  Snapshot snapshot() {
    Map<Integer, Reading> readings = new HashMap<>();
    journal.forEach(
        entry -> readings.computeIfAbsent(entry.module(), id -> new Reading()).apply(entry));
    return new Snapshot(
        List.copyOf(modules.values()),
        readings,
        List.copyOf(alerts.values()),
        switches,
        List.copyOf(descriptions.values()),
        lastModuleId,
        events);
  }

  Map<Integer, List<Point>> history(HistoryRequest wanted) {
    return journal.stream()
        .filter(
            entry ->
                entry.kind() != Entry.Kind.BASE
                    && entry.time() >= wanted.from()
                    && wanted.modules().contains(entry.module()))
        .sorted(Comparator.comparingLong(Entry::time))
        .collect(
            Collectors.groupingBy(
                Entry::module,
                Collectors.mapping(
                    entry -> new Point(entry.time(), entry.value()), Collectors.toList())));
  }

  int storedAlerts() {
    return alerts.size();
  }
}
