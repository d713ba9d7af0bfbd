package org.tocsin.server.service;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.User;
import org.tocsin.config.Catalog;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;

/** What groups let a user see. What is out of sight is treated as if it did not exist. */
record Sight(User user) {
  /**
   * Names the agents in sight, and the names under which correlations count by group; null for all.
   */
  @Nullable Set<String> agents(Views views) {
    if (!user.hasGroups()) {
      return null;
    }
    Set<String> names = new HashSet<>(views.agentsIn(user.groups()));
    user.groups().forEach(group -> names.add("(group " + group + ")"));
    return names;
  }

  Selection narrow(Selection selection, Views views) {
    return new Selection(
        selection.agent(), selection.module(), selection.template(), agents(views));
  }

  boolean hasGroup(String group) {
    return !user.hasGroups() || user.groups().contains(group);
  }

  /**
   * Tells whether a definition is in sight.
   *
   * @param agents what {@link #agents} has returned
   */
  boolean covers(Written entry, @Nullable Set<String> agents) {
    if (agents == null) {
      return true;
    }
    return switch (entry.kind()) {
      case GROUP -> hasGroup(entry.name());
      case AGENT -> agents.contains(entry.name());
      case TAG, CALENDAR -> true;
      case SERVICE -> false;
      case SPECIAL_DAY, COMMAND, ACTION, TEMPLATE ->
          entry.text("group").map(this::hasGroup).orElse(true);
      case CORRELATION, TRAP -> isOfOwnGroup(entry);
      case POLICY, ALERT, DOWNTIME ->
          isOfOwnGroup(entry)
              || entry
                  .text("agent")
                  .flatMap(pattern -> Glob.of(pattern).exactName())
                  .filter(agents::contains)
                  .isPresent();
    };
  }

  /** Tells whether a command, action or template may be used. One of no group is for all. */
  boolean mayUse(Catalog catalog, DefinitionKind kind, String name) {
    return !user.hasGroups()
        || catalog.find(kind, name).map(entry -> covers(entry, Set.of())).orElse(true);
  }

  boolean isOfOwnGroup(Written entry) {
    return entry.text("group").filter(this::hasGroup).isPresent();
  }

  /** Refuses a confined user. The words complete "may not". */
  void requireAllGroups(String what) {
    if (user.hasGroups()) {
      throw new ForbiddenException("a token that is limited to groups may not " + what);
    }
  }
}
