package org.tocsin.core.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tocsin.api.command.Message;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Entry;
import org.tocsin.core.state.OpenProblem;
import org.tocsin.core.state.Snapshot;
import org.tocsin.core.state.StoredAlert;
import org.tocsin.core.state.StoredModule;
import org.tocsin.core.view.Selection;

/** A simulation that keeps account of itself, in memory that does not grow with its length. */
public final class Recorder {
  /** How many series are kept, since it shows only at the end which are worth drawing. */
  public static final int MAX_TRACES = 500;

  private final Definitions definitions;
  private final Options options;
  private final Simulation simulation;
  private final Map<Subject, Track> tracks = new HashMap<>();
  private final Map<Integer, Track> byModuleId = new HashMap<>();
  private final Map<AlertKey, Spell> open = new HashMap<>();
  private final Map<String, Summary.Messages> actions = new TreeMap<>();
  private final Earliest<Incident> incidents = new Earliest<>(incident -> incident);
  private Noise noise = Noise.NONE;
  private int traces;
  private long first = Long.MAX_VALUE;

  /** Creates one that starts empty, records everything, and passes on what each step changes. */
  public Recorder(Definitions definitions, Consumer<Changes> listener) {
    this(definitions, Snapshot.EMPTY, new Options(Selection.ALL, true, spell -> {}), listener);
  }

  Recorder(Definitions definitions, Snapshot start, Options options, Consumer<Changes> listener) {
    this.definitions = definitions;
    this.options = options;
    simulation = new Simulation(definitions, start, listener.andThen(this::take));
    start.modules().forEach(this::meet);
  }

  public Simulation simulation() {
    return simulation;
  }

  /** Ends the recording, and returns what it found; nothing if there was no step. */
  public Optional<Study> finish() {
    return first == Long.MAX_VALUE
        ? Optional.empty()
        : Optional.of(new Assessment(this, null).study(null, List.of()));
  }

  Definitions definitions() {
    return definitions;
  }

  boolean draws() {
    return options.draws();
  }

  Plot.Span period() {
    return new Plot.Span(first, simulation.clock());
  }

  Map<Subject, Track> tracks() {
    return tracks;
  }

  /** Counts in the incidents that are still open. Call it once, at the end. */
  Summary.Side conclude() {
    open.values().forEach(this::count);
    open.clear();
    return new Summary.Side(noise, List.copyOf(actions.values()), incidents.toList());
  }

  private void take(Changes changes) {
    long now = simulation.clock();
    first = Math.min(first, now);
    changes.modules().forEach(this::meet);
    changes.journal().forEach(this::follow);
    // Messages come first: they show a problem that opened and closed within this very step.
    for (Notification notification : changes.notifications()) {
      if (isChosen(notification.decision().alert())) {
        follow(notification, now);
      }
    }
    for (StoredAlert alert : changes.alerts()) {
      OpenProblem problem = alert.state().open();
      if (problem == null) {
        close(alert.key(), now);
      } else if (isChosen(alert.key())) {
        spell(alert.key(), problem.problem(), now).persists(problem.persists(), now);
      }
    }
  }

  private boolean isChosen(AlertKey alert) {
    return Subject.of(alert).isIn(options.selection());
  }

  private Track track(Subject subject) {
    return tracks.computeIfAbsent(subject, absent -> new Track());
  }

  private void meet(StoredModule module) {
    if (!byModuleId.containsKey(module.id()) && Subject.of(module).isIn(options.selection())) {
      byModuleId.put(module.id(), track(Subject.of(module)));
    }
  }

  private void follow(Entry entry) {
    Track track = byModuleId.get(entry.module());
    if (track == null || entry.kind() == Entry.Kind.BASE || entry.kind() == Entry.Kind.LATE) {
      return;
    }
    if (track.values++ == 0 && options.draws() && traces < MAX_TRACES) {
      track.trace = new Trace();
      traces++;
    }
    if (track.trace != null) {
      track.trace.add(entry.arrival(), entry.value());
    }
  }

  private void follow(Notification notification, long now) {
    Decision decision = notification.decision();
    boolean fired = decision.kind() == Message.Kind.FIRED;
    String action = notification.route().action();
    actions.merge(
        action, new Summary.Messages(action, fired ? 1 : 0, fired ? 0 : 1), Summary.Messages::plus);
    spell(decision.alert(), decision.problem(), now).countMessage();
    if (options.draws()) {
      Track track = track(Subject.of(decision.alert()));
      (fired ? track.firings : track.recoveries).add(now, now);
    }
  }

  private Spell spell(AlertKey alert, Problem problem, long now) {
    Spell spell = open.get(alert);
    if (spell == null || !spell.problem.equals(problem)) {
      close(alert, now);
      spell = new Spell(alert, problem, now);
      open.put(alert, spell);
      options.spells().accept(spell);
    }
    return spell;
  }

  private void close(AlertKey alert, long now) {
    Spell spell = open.remove(alert);
    if (spell != null) {
      spell.close(now);
      count(spell);
      options.spells().accept(spell);
    }
  }

  private void count(Spell spell) {
    Incident incident = spell.asOf(simulation.clock());
    Track track = track(Subject.of(spell.alert));
    noise = noise.plus(incident);
    track.noise = track.noise.plus(incident);
    incidents.add(incident);
    if (options.draws()) {
      track.incidents.add(spell.start, spell.start + incident.duration().toMillis());
    }
  }

  /**
   * What to record.
   *
   * @param draws whether to keep what only a page needs
   * @param spells is given each incident as it opens, and again as it closes
   */
  record Options(Selection selection, boolean draws, Consumer<Spell> spells) {}
}
