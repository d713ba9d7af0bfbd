package org.tocsin.core.evaluator;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.AlertState;
import org.tocsin.core.state.StoredAlert;

/** An alert as the evaluator holds it. */
final class LiveAlert {
  final LiveModule module;

  Rulebook.Binding binding;
  AlertState state = AlertState.FRESH;
  Set<Flag> flags = Set.of();
  @Nullable Trigger trigger;
  Timers.@Nullable Timer timer;

  /** The gist of the last explanation, until one says that all is well. */
  @Nullable String explained;

  /** When it was last explained, if that was only to say how far it has counted. */
  long countExplained = Long.MIN_VALUE;

  /** Whether a finding for it awaits its decision. */
  boolean queued;

  boolean removed;

  LiveAlert(LiveModule module, Rulebook.Binding binding) {
    this.module = module;
    this.binding = binding;
  }

  Template template() {
    return binding.template();
  }

  AlertKey key() {
    return new AlertKey(module.agent.name, module.name, template().name());
  }

  /** Tells whether an observation that does not match can be ignored. */
  boolean isAtRest() {
    return !queued && explained == null && state.isIdle();
  }

  boolean writesEvents() {
    return !flags.contains(Flag.STANDBY)
        && !template().options().contains(Template.Option.DISABLE_EVENT);
  }

  StoredAlert stored() {
    return new StoredAlert(
        key(),
        template().condition().spelling(),
        state,
        trigger == null ? null : trigger.evidence());
  }

  /** Returns what the macros of a decision taken now are about. */
  Cause cause() {
    return requireNonNullElse(
        trigger == null ? null : trigger.cause(), new Cause(module, List.of()));
  }
}
