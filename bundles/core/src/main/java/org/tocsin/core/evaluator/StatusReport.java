package org.tocsin.core.evaluator;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.definition.Status;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.state.ModuleStatus;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;

/**
 * Puts into words the change that a module's state has just made.
 *
 * @param value what caused it; null for silence
 */
record StatusReport(LiveModule module, ModuleStatus before, @Nullable Value value, long now) {

  String sentence() {
    return "The status " + change() + ".";
  }

  String flipFlop(Status raw) {
    int needed = module.definition.rules().flipFlop().ignored(raw) + 1;
    return "The status stays %s: %s is %s, but flip-flop has counted only %d of %d such samples."
        .formatted(
            Names.of(module.status()),
            shown(),
            Names.of(raw),
            module.state.streak().of(raw),
            needed);
  }

  LoggedEvent event() {
    return switch (module.status()) {
      case CRITICAL ->
          event("going_up_critical", Priority.CRITICAL, LoggedEvent.Validation.NEW_AND_SUPERSEDING);
      case WARNING ->
          event(
              before.status() == Status.CRITICAL ? "going_down_warning" : "going_up_warning",
              Priority.WARNING,
              LoggedEvent.Validation.NEW_AND_SUPERSEDING);
      case UNKNOWN -> event("going_unknown", Priority.MINOR, LoggedEvent.Validation.NEW);
      case NORMAL, NOT_INIT ->
          event(
              "going_down_normal",
              Priority.NORMAL,
              LoggedEvent.Validation.VALIDATED_AND_SUPERSEDING);
    };
  }

  private LoggedEvent event(String type, Priority severity, LoggedEvent.Validation validation) {
    String text = module.agent.name + "/" + module.name + " " + change();
    return new LoggedEvent(
        now,
        type,
        severity,
        LoggedEvent.SOURCE,
        module.key(),
        text,
        validation,
        LoggedEvent.Extras.NONE);
  }

  private String change() {
    String cause =
        value == null
            ? "after "
                + Durations.format(Duration.ofMillis(now - module.reading.contact()))
                + " without a sample"
            : "at " + shown();
    return "went from "
        + before.status().label().toLowerCase(Locale.ROOT)
        + " to "
        + Names.of(module.status())
        + " "
        + cause;
  }

  private String shown() {
    return new Observation(now, value, null, module.status(), now).shown();
  }
}
