package org.tocsin.server.operations;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;

/**
 * Agents, modules and alerts. An empty set of statuses or states means any. An operation whose
 * selection finds nothing to act on fails as not found, and says why.
 */
public interface Monitoring {

  @Needs(Role.VIEWER)
  Page<AgentView> agents(Glob name, Set<Status> statuses, Paging paging);

  @Needs(Role.VIEWER)
  Page<ModuleView> modules(Selection selection, Set<Status> statuses, Paging paging);

  /** Lists alerts, fired ones first. */
  @Needs(Role.VIEWER)
  Page<AlertView> alerts(Selection selection, Set<AlertView.State> states, Paging paging);

  /** Returns an alert's effective settings, and what each action would send now. */
  @Needs(Role.VIEWER)
  AlertDetail alert(AlertKey key);

  /** Returns a module's stored values from one time to another, both included, oldest first. */
  @Needs(Role.VIEWER)
  List<Point> history(String agent, String module, Instant from, Instant to);

  /**
   * Says why the alerts of an agent's modules did or did not notify, for at most 100 modules, those
   * in trouble first.
   *
   * @param at the moment in question; null for now
   */
  @Needs(Role.VIEWER)
  List<Account> why(String agent, Glob module, @Nullable Instant at);

  /**
   * Stops the repeats and escalation of fired alerts.
   *
   * @param until when to resume if they have not recovered; null for never
   */
  @Needs(Role.OPERATOR)
  List<AlertKey> acknowledge(Selection selection, String reason, @Nullable Instant until);

  /** Returns the alert whose open problem has a code, as messages and listings show it. */
  @Needs(Role.VIEWER)
  AlertKey alertWithCode(String code);

  @Needs(Role.OPERATOR)
  List<AlertKey> withdrawAcknowledgement(Selection selection);

  /** Clears counters and closes problems, without announcing a recovery. */
  @Needs(Role.OPERATOR)
  List<AlertKey> validate(Selection selection);

  /** Runs all actions as for a firing, with N/A as data. Returns a line for each alert. */
  @Needs(Role.OPERATOR)
  List<String> force(Selection selection);

  /**
   * Sets a flag, clears it, or leaves it to the definition again, and returns what it was set on.
   * At the level of groups, the selection's agent pattern is a group's name.
   */
  @Needs(Role.OPERATOR)
  List<Scope> set(Level level, Selection selection, Flag flag, Switch.Position position);

  /** Removes modules that no definition names, with their history, and agents left without any. */
  @Needs(Role.OPERATOR)
  List<Scope> forget(Selection selection);

  /** What a flag is set to, in the words of the shell and of HTTP. */
  enum Setting {
    ON(Switch.Position.ON),
    OFF(Switch.Position.OFF),
    DEFAULT(Switch.Position.AS_DEFINED);

    private final Switch.Position position;

    Setting(Switch.Position position) {
      this.position = position;
    }

    public Switch.Position position() {
      return position;
    }
  }

  /** What a flag is set on. */
  enum Level {
    GROUP,
    AGENT,
    MODULE,
    ALERT
  }
}
