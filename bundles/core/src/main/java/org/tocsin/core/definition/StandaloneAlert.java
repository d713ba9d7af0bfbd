package org.tocsin.core.definition;

import java.util.List;
import java.util.Set;

/**
 * A correlation or trap alert: a template and its actions in one, put on no module.
 *
 * @param template its condition is {@link Condition.Correlated} or {@link Condition.Trapped}
 */
public record StandaloneAlert(Template template, List<Assignment> assignments, Set<Flag> flags) {
  /** The agent under which it is listed, where it does not count by agent. */
  public static final String AGENT = "(all)";
}
