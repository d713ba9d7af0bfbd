package org.tocsin.core.definition;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.core.message.Wording;
import org.tocsin.core.schedule.Schedule;

/**
 * When an alert fires, and what it says.
 *
 * @param recoveryCondition what must hold for a problem to end; null for the condition's failing
 * @param defaultAction runs when a firing selects no other; may be null
 */
public record Template(
    String name,
    String description,
    Priority priority,
    Condition condition,
    Condition.@Nullable Immediate recoveryCondition,
    Counting counting,
    Schedule schedule,
    @Nullable String defaultAction,
    Wording wording,
    Set<Option> options) {

  /** What a template can turn on. */
  public enum Option {
    /** Its alerts write nothing to the event log. */
    DISABLE_EVENT,
    /** The end of a problem re-arms the alert at once, but no action is told. */
    SILENT_RECOVERY,
    /** An unknown module is evaluated again after each interval, not only when it goes unknown. */
    REPEAT_WHILE_UNKNOWN
  }
}
