package org.tocsin.core.definition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tocsin.core.message.Route;

/**
 * A whole, consistent set of definitions. The maps are by name, and the lists in order of
 * evaluation.
 */
public record Definitions(
    Settings settings,
    Map<String, Group> groups,
    Map<String, Tag> tags,
    Map<String, AgentDefinition> agents,
    List<Policy> policies,
    Map<String, ScriptCommand> commands,
    Map<String, Action> actions,
    Map<String, Template> templates,
    List<AlertRule> alerts,
    List<StandaloneAlert> correlations,
    List<StandaloneAlert> traps,
    List<Service> services,
    List<Downtime> downtimes) {

  /**
   * Returns an action's route, then its fallback's, and so on. Empty if there is no such action.
   */
  public List<Route> routes(String actionName) {
    List<Route> routes = new ArrayList<>();
    Action action = actions.get(actionName);
    while (action != null) {
      routes.add(action.route());
      action = action.fallback() == null ? null : actions.get(action.fallback());
    }
    return routes;
  }
}
