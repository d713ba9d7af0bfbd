package org.tocsin.core.definition;

import java.util.List;
import org.tocsin.core.text.Glob;

/** Modules that are stated once for many agents. Its alerts are among the definitions' own. */
public record Policy(String name, AgentSelector agents, List<Entry> modules) {

  /** An exact name creates the module on each agent; a pattern covers modules as they appear. */
  public record Entry(Glob name, ModuleDefinition module) {}
}
