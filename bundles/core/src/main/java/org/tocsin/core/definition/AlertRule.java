package org.tocsin.core.definition;

import java.util.List;
import java.util.Set;
import org.tocsin.core.text.Glob;

/**
 * Puts a template and some actions on the modules that it selects.
 *
 * @param module the empty name for an equation, which is put on agents
 */
public record AlertRule(
    String template,
    AgentSelector agents,
    Glob module,
    Set<Flag> flags,
    List<Assignment> assignments) {

  /** Tells whether it names one module of one agent, and so replaces rules that match by glob. */
  public boolean isExact() {
    return agents.name().exactName().isPresent() && module.exactName().isPresent();
  }
}
