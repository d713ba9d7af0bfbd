package org.tocsin.core.definition;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of an agent.
 *
 * @param groups its own group first, then its secondary ones
 * @param addresses the main one first
 * @param interval null for the default
 * @param safeModule the module whose critical status disables the others, or null
 */
public record AgentDefinition(
    List<String> groups,
    List<String> addresses,
    @Nullable Duration interval,
    @Nullable Parent parent,
    @Nullable String safeModule,
    @Nullable LogTrendId logTrend,
    Set<Flag> flags,
    Details details,
    Map<String, ModuleDefinition> modules) {

  public static final Duration DEFAULT_INTERVAL = Duration.ofMinutes(5);

  /** The settings of an agent that just started reporting. */
  public static final AgentDefinition DISCOVERED =
      new AgentDefinition(
          List.of(), List.of(), null, null, null, null, Set.of(), Details.NONE, Map.of());

  public Duration effectiveInterval() {
    return requireNonNullElse(interval, DEFAULT_INTERVAL);
  }

  /** Returns its own group, or the empty string. */
  public String group() {
    return groups.isEmpty() ? "" : groups.get(0);
  }

  /**
   * The agent through which this one is reached.
   *
   * @param agent empty if only the agent itself can say which
   * @param protects whether the parent's failure holds back this agent's alerts
   * @param module the only module of the parent that counts, or null for all
   */
  public record Parent(String agent, boolean protects, @Nullable String module) {}

  /** The two numbers by which LogTrend knows an agent. */
  public record LogTrendId(int source, int agent) {}
}
