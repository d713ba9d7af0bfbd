package org.tocsin.core.view;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.text.Glob;

/**
 * Narrows a listing or an operation by name.
 *
 * @param among the only agents that count, whatever the pattern; null for all
 */
public record Selection(Glob agent, Glob module, Glob template, @Nullable Set<String> among) {
  public static final Selection ALL = new Selection(Glob.ALL, Glob.ALL, Glob.ALL);

  public Selection(Glob agent, Glob module, Glob template) {
    this(agent, module, template, null);
  }

  /** Returns the selection of one alert. */
  public static Selection of(AlertKey key) {
    return new Selection(
        Glob.exactly(key.agent()), Glob.exactly(key.module()), Glob.exactly(key.template()));
  }

  /** Tells whether an agent is selected. */
  public boolean covers(String agentName) {
    return agent.matches(agentName) && (among == null || among.contains(agentName));
  }

  @Override
  public String toString() {
    return template + " on " + agent + "/" + module;
  }
}
