package org.tocsin.core.definition;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Glob;

/**
 * Some agents, those that appear later included.
 *
 * @param group null for any
 */
public record AgentSelector(Glob name, @Nullable String group) {

  /** Tests an agent. The one that holds the services is selected only by its exact name. */
  public boolean selects(String agentName, AgentDefinition agent) {
    return name.matches(agentName)
        && (group == null || agent.groups().contains(group))
        && (name.exactName().isPresent() || !agentName.equals(Service.AGENT));
  }
}
