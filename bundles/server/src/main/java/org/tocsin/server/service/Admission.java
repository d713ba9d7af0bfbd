package org.tocsin.server.service;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tocsin.access.User;
import org.tocsin.config.Catalog;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Paging;

/**
 * Decides which agents a user who is not an administrator may send for.
 *
 * @param asHosts the agents for whose names some alert connects to a host. Such a user cannot add
 *     one, since that would be to choose the host.
 * @param correlatesHosts whether a correlation does the same, for any agent
 */
record Admission(Catalog catalog, List<AgentSelector> asHosts, boolean correlatesHosts) {
  private static final Paging ONE = new Paging(0, 1);

  static Admission of(Catalog catalog) {
    Exposure exposure = new Exposure(catalog);
    return new Admission(
        catalog,
        exposure.agentsAsHosts(),
        catalog.definitions().correlations().stream()
            .anyMatch(alert -> exposure.connectsToAgent(alert.template(), alert.assignments())));
  }

  /** Tells whether no agent needs a look, which is the usual case. */
  boolean admitsAll(User user) {
    return !user.hasGroups() && asHosts.isEmpty() && !correlatesHosts;
  }

  /** Says why a user may not send for an agent, if so. */
  Optional<String> refusal(User user, String agent, Views views) {
    if (user.hasGroups()) {
      return views.isIn(agent, user.groups())
          ? Optional.empty()
          : Optional.of("the agent " + Names.quote(agent) + " is in none of the token's groups");
    }
    boolean wouldBeHost =
        correlatesHosts
            || asHosts.stream().anyMatch(hosts -> hosts.selects(agent, AgentDefinition.DISCOVERED));
    return !agent.isEmpty()
            && wouldBeHost
            && views.agents(Glob.exactly(agent), Set.of(), ONE).total() == 0
        ? Optional.of(
            "an administrator must define the agent "
                + Names.quote(agent)
                + " first, since an alert would take it for a host to connect to")
        : Optional.empty();
  }
}
