package org.tocsin.core.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree of agents, modules and other services. Each element in trouble adds a weight, and the sum
 * decides the status. A service lives as a module of the agent {@link #AGENT}, so it has history
 * and alerts like any other.
 *
 * @param module the settings of that module
 * @param protects whether its fired alerts hold back those of its elements
 */
public record Service(
    String name, List<Element> elements, ModuleDefinition module, boolean protects) {
  public static final String AGENT = "(services)";

  /**
   * A part of a service. Another service is a module of {@link #AGENT}.
   *
   * @param module null for the whole agent
   */
  public record Element(String agent, @Nullable String module, Weights weights) {
    public boolean isService() {
      return agent.equals(AGENT);
    }
  }

  /** What an element adds to the sum in each status. */
  public record Weights(double critical, double warning, double unknown) {
    public double of(Status status) {
      return switch (status) {
        case CRITICAL -> critical;
        case WARNING -> warning;
        case UNKNOWN -> unknown;
        case NORMAL, NOT_INIT -> 0;
      };
    }
  }
}
