package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.state.Reading;
import org.tocsin.core.state.StoredModule;

/** A module as the evaluator holds it. */
final class LiveModule {
  final int id;
  final String name;
  final Reading reading;

  /** Changes only for the stand-in of a correlation, whose agent may come and go. */
  LiveAgent agent;

  ModuleDefinition definition;
  ModuleStatus state;
  Set<Flag> flags = Set.of();
  List<LiveAlert> alerts = List.of();
  List<EquationWatch.Feed> feeds = List.of();
  Timers.@Nullable Timer timer;

  /** Silence before this time is not held against it. */
  long excusedUntil = Reading.NEVER;

  /** The run of samples with one timestamp, in one batch, to which its last value belonged. */
  long run;

  /** The module whose sample last came after one of this. Asking it is cheaper than a look-up. */
  @Nullable LiveModule follower;

  boolean removed;

  LiveModule(
      int id,
      LiveAgent agent,
      String name,
      ModuleDefinition definition,
      ModuleStatus state,
      Reading reading) {
    this.id = id;
    this.agent = agent;
    this.name = name;
    this.definition = definition;
    this.state = state;
    this.reading = reading;
  }

  /**
   * Returns something for an alert to be on where there is no module. It has no samples, is not
   * among its agent's modules, and is never stored.
   */
  static LiveModule standIn(LiveAgent agent, String name, long now) {
    LiveModule standIn =
        new LiveModule(
            0,
            agent,
            name,
            ModuleDefinition.DISCOVERED_NUMBER,
            ModuleStatus.initial(Status.NOT_INIT, now),
            new Reading());
    standIn.flags = agent.flags;
    return standIn;
  }

  @Nullable LiveAlert alert(String template) {
    return alerts.stream()
        .filter(alert -> alert.template().name().equals(template))
        .findAny()
        .orElse(null);
  }

  boolean takes(Sample sample) {
    return !removed && name.equals(sample.module()) && agent.name.equals(sample.agent());
  }

  boolean hasReported() {
    return reading.value() != null || reading.base() != null;
  }

  Status status() {
    return state.status();
  }

  /** Returns the time between its samples, in milliseconds. */
  long interval() {
    Duration own = definition.type() == ModuleType.KEEP_ALIVE ? null : definition.interval();
    return requireNonNullElse(own, agent.definition.effectiveInterval()).toMillis();
  }

  boolean isService() {
    return id != 0 && agent.name.equals(Service.AGENT);
  }

  /** Returns what names it in events and explanations. */
  AlertKey key() {
    return new AlertKey(agent.name, name, "");
  }

  /** Returns what an evaluation without a new sample sees. */
  Observation lastSeen(long now) {
    boolean blank = state.silent() || reading.value() == null;
    return blank
        ? new Observation(now, null, reading.value(), status(), state.since())
        : new Observation(
            reading.time(), reading.value(), reading.previous(), status(), state.since());
  }

  StoredModule stored() {
    return new StoredModule(id, agent.name, name, definition.type(), state);
  }
}
