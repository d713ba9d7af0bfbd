package org.tocsin.core.message;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;

/**
 * What the evaluator decided about an alert. All the actions that run for it share one.
 *
 * @param value null when no sample caused it: going unknown, or being forced
 * @param reason why, in a clause such as "95.5 is above 90"
 * @param wording the template's fields
 * @param macros the value, at the time, of each macro that the template or the routes mention
 */
public record Decision(
    AlertKey alert,
    Problem problem,
    Message.Kind kind,
    Instant time,
    Priority priority,
    @Nullable Value value,
    int timesFired,
    String reason,
    Wording wording,
    List<Macro> macros) {

  public Decision {
    macros = List.copyOf(macros);
  }

  /** Returns one line that says what happened. */
  public String summary() {
    String headline = kind == Message.Kind.RECOVERED ? "Recovered" : priority.label();
    return Escapes.line(headline + ": " + alert + ": " + reason);
  }

  Decision withMacros(List<Macro> others) {
    return new Decision(
        alert, problem, kind, time, priority, value, timesFired, reason, wording, others);
  }

  /** Returns the longest macro that a text spells at an offset. */
  public Optional<Macro> macroAt(String text, int offset) {
    return macros.stream()
        .filter(macro -> macro.standsAt(text, offset))
        .max(Comparator.comparingInt(macro -> macro.name().length()));
  }
}
