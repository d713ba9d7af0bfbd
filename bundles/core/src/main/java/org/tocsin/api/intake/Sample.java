package org.tocsin.api.intake;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;

/**
 * One measurement. An agent or module that is not yet known is created.
 *
 * @param time when it was measured, or null for the moment of arrival. Only a sample with a time is
 *     recognised when it is sent twice.
 */
public record Sample(String agent, String module, Value value, @Nullable Instant time) {

  /** Refuses null here, in the sender's thread, rather than in the evaluator's. */
  public Sample {
    requireNonNull(agent, "agent");
    requireNonNull(module, "module");
    requireNonNull(value, "value");
  }

  /** Creates a sample that is dated on arrival. */
  public Sample(String agent, String module, Value value) {
    this(agent, module, value, null);
  }
}
