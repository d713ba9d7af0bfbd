package org.tocsin.core.definition;

import org.tocsin.api.Value;

/**
 * How a module's values decide its status.
 *
 * @param maxWarnings how many further warning samples are borne before one counts as critical; 0
 *     for any number
 */
public record StatusRules(
    Threshold warning, Threshold critical, FlipFlop flipFlop, int maxWarnings) {
  public static final StatusRules NONE =
      new StatusRules(Threshold.NEVER, Threshold.NEVER, FlipFlop.NONE, 0);

  /** Returns the status that a value stands for, before flip-flop. */
  public Status judge(Value value) {
    if (critical.holds(value)) {
      return Status.CRITICAL;
    }
    return warning.holds(value) ? Status.WARNING : Status.NORMAL;
  }
}
