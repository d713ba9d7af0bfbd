package org.tocsin.core.evaluator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.AlertState;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.Explanation;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.SelfDescription;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.state.Switch;

/** Collects what has changed until it is drained. */
final class Ledger {
  private final Timers timers;
  private final AlertCount alertCount = new AlertCount();
  private final List<Entry> journal = new ArrayList<>();
  private final Set<LiveModule> modules = new LinkedHashSet<>();
  private final Set<LiveAlert> alerts = new LinkedHashSet<>();
  private final List<StoredAlert> droppedAlerts = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();
  private final List<LoggedEvent> events = new ArrayList<>();
  private final List<Explanation> explanations = new ArrayList<>();
  private final List<Notification> notifications = new ArrayList<>();

  private final Map<String, SelfDescription> descriptions = new LinkedHashMap<>();
  private final Queue<Numbered> uncorrelated = new ArrayDeque<>();
  private boolean correlating;
  private long lastEventId;

  Ledger(Timers timers, long lastEventId) {
    this.timers = timers;
    this.lastEventId = lastEventId;
  }

  AlertCount alertCount() {
    return alertCount;
  }

  void journal(LiveModule module, Entry.Kind kind, long time, Value value) {
    Entry entry = new Entry(module.id, kind, timers.now(), time, value);
    module.reading.apply(entry);
    journal.add(entry);
  }

  void changed(LiveModule module) {
    modules.add(module);
  }

  void changed(LiveAlert alert) {
    alerts.add(alert);
  }

  /** Gives an alert a state, and notes it for the store if it differs. */
  void update(LiveAlert alert, AlertState next) {
    if (!next.equals(alert.state)) {
      alertCount.assign(alert, next);
      alerts.add(alert);
    }
  }

  /** Notes that an alert which had a state no longer exists. */
  void dropped(StoredAlert last) {
    droppedAlerts.add(new StoredAlert(last.key(), last.condition(), AlertState.FRESH, null));
    if (last.state().open() != null) {
      event(
          LoggedEvent.CEASED,
          Priority.NORMAL,
          last.key(),
          "Ceased: " + last.key() + " is no longer defined");
      explain(last.key(), "Ceased without a recovery: the alert is no longer defined.");
    }
  }

  void add(Switch setting) {
    switches.add(setting);
  }

  void described(SelfDescription description) {
    descriptions.put(description.agent(), description);
  }

  /** Logs an event, and returns its id. */
  long add(LoggedEvent event) {
    events.add(event);
    lastEventId++;
    if (correlating) {
      uncorrelated.add(new Numbered(lastEventId, event));
    }
    return lastEventId;
  }

  void keepEventsForCorrelation(boolean wanted) {
    correlating = wanted;
  }

  @Nullable Numbered nextUncorrelated() {
    return uncorrelated.poll();
  }

  void add(Notification notification) {
    notifications.add(notification);
  }

  void event(String type, Priority severity, AlertKey subject, String text) {
    add(LoggedEvent.of(timers.now(), type, severity, subject, text));
  }

  void explain(AlertKey subject, String sentence) {
    explanations.add(new Explanation(timers.now(), subject, sentence));
  }

  /** Explains an alert, unless its last explanation had the same gist. */
  void explainOnce(LiveAlert alert, String gist, String sentence) {
    if (!gist.equals(alert.explained)) {
      explain(alert.key(), sentence);
    }
    alert.explained = gist;
  }

  /** Explains how far an alert has counted, at most ten times in a window and once a second. */
  void explainCount(LiveAlert alert, long window, Supplier<String> sentence) {
    if (timers.now() >= alert.countExplained + Math.max(1_000, window / 10)) {
      alert.countExplained = timers.now();
      explain(alert.key(), sentence.get());
    }
  }

  Changes drain() {
    Stream<StoredAlert> kept =
        alerts.stream().filter(alert -> !alert.removed).map(LiveAlert::stored);
    Changes changes =
        new Changes(
            List.copyOf(journal),
            modules.stream().filter(module -> !module.removed).map(LiveModule::stored).toList(),
            modules.stream().filter(module -> module.removed).map(module -> module.id).toList(),
            Stream.concat(droppedAlerts.stream(), kept).toList(),
            List.copyOf(switches),
            List.copyOf(descriptions.values()),
            List.copyOf(events),
            events.isEmpty() ? 0 : lastEventId - events.size() + 1,
            events.isEmpty() ? 0 : timers.now(),
            List.copyOf(explanations),
            List.copyOf(notifications));
    Stream.of(
            journal, modules, alerts, droppedAlerts, switches, events, explanations, notifications)
        .forEach(Collection::clear);
    descriptions.clear();
    return changes;
  }

  /** An event and its id. */
  record Numbered(long id, LoggedEvent event) {}
}
