package org.tocsin.core.input;

import java.util.List;
import java.util.Map;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Status;

/**
 * What one agent sends at one time. What it says of itself is remembered, and applies wherever the
 * operator's definitions say nothing.
 *
 * @param description its modules are ignored here, and its parent protects only if a definition
 *     turns cascade protection on
 * @param modules by name. A tag needs only its name.
 * @param statuses normal, warning or critical where the agent says so itself, by the index of the
 *     sample
 */
public record Packet(
    String agent,
    Learning learning,
    AgentDefinition description,
    Map<String, DescribedModule> modules,
    List<Sample> samples,
    Map<Integer, Status> statuses,
    List<Occurrence> occurrences) {

  /** How far later packets change what the first one said. The first packet's choice stands. */
  public enum Learning {
    /** Not at all, and they add no module: Pandora FMS's mode 0. */
    NONE,
    /**
     * They add modules, and update the agent's interval, addresses and parent, and a module's
     * description and interval: Pandora FMS's learning mode.
     */
    PARTIAL,
    /** They replace it. */
    FULL
  }
}
