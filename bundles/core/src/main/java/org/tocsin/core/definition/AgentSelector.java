package org.tocsin.core.definition;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Glob;

/**
 * Some agents, those that appear later included.
 *
 * @param group null for any, like {@code logTrend}
 */
public record AgentSelector(
    Glob name, @Nullable String group, AgentDefinition.@Nullable LogTrendId logTrend) {

  /** Tells whether more than the name decides. */
  public boolean isNarrowed() {
    return group != null || logTrend != null;
  }

  /** Tests an agent. The one that holds the services is selected only by its exact name. */
  public boolean selects(String agentName, AgentDefinition agent) {
    return name.matches(agentName)
        && (group == null || agent.groups().contains(group))
        && (logTrend == null || logTrend.equals(agent.logTrend()))
        && (name.exactName().isPresent() || !agentName.equals(Service.AGENT));
  }
}
