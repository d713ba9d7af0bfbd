package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Downtime;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Status;
import org.tocsin.core.schedule.Schedule;
import org.tocsin.core.state.OpenProblem;
import org.tocsin.core.text.Names;

/** Decides what is held back: by flags, downtimes, safe mode, cascade protection and schedules. */
final class Gates {
  private final Inventory inventory;
  private final Downtimes downtimes;
  private final Services services;
  private final Timers timers;

  /** Modules that failed in this batch. They shield to its end, even if they recover within it. */
  private final Set<LiveModule> newlyTroubled = new LinkedHashSet<>();

  Gates(Inventory inventory, Downtimes downtimes, Services services, Timers timers) {
    this.inventory = inventory;
    this.downtimes = downtimes;
    this.services = services;
    this.timers = timers;
  }

  /** Returns why a module discards its samples, or null if it takes them. */
  @Nullable Hold disabling(LiveModule module) {
    if (module.flags.contains(Flag.DISABLED)) {
      return new Hold.Administrative("the " + owner(module, Flag.DISABLED) + " is disabled");
    }
    Downtime downtime = downtimes.covering(module, kind -> kind == Downtime.Kind.DISABLE);
    if (downtime != null) {
      return during(downtime);
    }
    LiveModule cause = module.agent.safeModeCause();
    return cause == null || cause.name.equals(module.name)
        ? null
        : new Hold.Shielded(
            "the agent is in safe mode, as " + Names.quote(cause.name) + " is critical",
            module.agent);
  }

  /** Tells whether a module writes no events. */
  boolean isQuiet(LiveModule module) {
    return module.flags.contains(Flag.QUIET)
        || downtimes.covering(module, kind -> kind == Downtime.Kind.QUIET) != null;
  }

  /** Returns why an alert is not evaluated now, or null if it is. */
  @Nullable Hold holding(LiveAlert alert) {
    Hold hold = holding(alert.module);
    hold = hold != null ? hold : flagged(alert.flags, alert.module);
    return hold != null ? hold : offSchedule(alert.template().schedule());
  }

  /** Returns why none of a module's alerts is evaluated now, or null. */
  @Nullable Hold holding(LiveModule module) {
    Hold hold = disabling(module);
    hold = hold != null ? hold : flagged(module.flags, module);
    hold = hold != null ? hold : during(downtimes.covering(module, kind -> true));
    hold = hold != null ? hold : cascade(module.agent);
    return hold != null ? hold : services.shielding(module);
  }

  /** Tells whether trouble elsewhere in the same batch could hold a module's alerts back. */
  boolean isProtected(LiveModule module) {
    AgentDefinition.Parent parent = module.agent.definition.parent();
    return (parent != null && parent.protects()) || services.isProtected(module);
  }

  /** Returns a number that is lower for whatever can shield this module. */
  int rank(LiveModule module) {
    if (module.isService()) {
      return -services.height(module);
    }
    int depth = 0;
    for (LiveAgent agent = protector(module.agent); agent != null; agent = protector(agent)) {
      depth++;
    }
    return depth;
  }

  /** Takes note that a module's status, or the state of one of its alerts, has changed. */
  void reconsider(LiveModule module) {
    if (isTroubled(module)) {
      if (module.agent.troubled.add(module)) {
        newlyTroubled.add(module);
      }
    } else if (!newlyTroubled.contains(module)) {
      module.agent.troubled.remove(module);
    }
  }

  /** Ends a batch, and returns the modules whose trouble began and ended within it. */
  List<LiveModule> endBatch() {
    List<LiveModule> over = newlyTroubled.stream().filter(module -> !isTroubled(module)).toList();
    over.forEach(module -> module.agent.troubled.remove(module));
    newlyTroubled.clear();
    return over;
  }

  private static boolean isTroubled(LiveModule module) {
    return module.status() == Status.CRITICAL
        || module.alerts.stream()
            .anyMatch(alert -> alert.template().priority() == Priority.CRITICAL && persists(alert));
  }

  /** A fired alert without recovery stays open after its cause is gone, but shields no longer. */
  static boolean persists(LiveAlert alert) {
    OpenProblem open = alert.state.open();
    return open != null && open.persists() && !alert.flags.contains(Flag.DISABLED);
  }

  private static @Nullable Hold flagged(Set<Flag> flags, LiveModule module) {
    for (Flag flag : List.of(Flag.DISABLED, Flag.QUIET)) {
      if (flags.contains(flag)) {
        return new Hold.Administrative("the " + owner(module, flag) + " is " + Names.of(flag));
      }
    }
    return null;
  }

  private @Nullable Hold cascade(LiveAgent child) {
    LiveAgent parent = protector(child);
    if (parent == null) {
      return null;
    }
    String only = requireNonNull(child.definition.parent()).module();
    Stream<LiveModule> failing =
        only == null
            ? parent.troubled.stream()
            : Stream.ofNullable(parent.modules.get(only)).filter(parent.troubled::contains);
    LiveModule cause = failing.filter(module -> disabling(module) == null).findFirst().orElse(null);
    if (cause != null) {
      return new Hold.Shielded(
          "cascade protection applies, as "
              + parent.name
              + (cause.name.isEmpty() ? "" : "/" + cause.name)
              + " is failing",
          parent);
    }
    return only == null ? cascade(parent) : null;
  }

  private @Nullable LiveAgent protector(LiveAgent child) {
    AgentDefinition.Parent parent = child.definition.parent();
    return parent == null || !parent.protects() ? null : inventory.agent(parent.agent());
  }

  private @Nullable Hold offSchedule(Schedule schedule) {
    Instant now = Instant.ofEpochMilli(timers.now());
    ZoneId zone = inventory.definitions().settings().zone();
    return schedule.isOpen(now, zone) ? null : new Hold.OffSchedule(schedule.whyClosed(now, zone));
  }

  private static @Nullable Hold during(@Nullable Downtime downtime) {
    return downtime == null
        ? null
        : new Hold.Administrative(
            "the downtime " + Names.quote(downtime.name()) + " is in progress");
  }

  private static String owner(LiveModule module, Flag flag) {
    if (module.agent.flags.contains(flag)) {
      return "agent";
    }
    return module.flags.contains(flag) ? "module" : "alert";
  }
}
