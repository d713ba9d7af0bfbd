package org.tocsin.core.definition;

import java.time.Duration;
import org.tocsin.core.message.Script;

/** A command that an operator defined by a {@code run:} line. */
public record ScriptCommand(String name, String description, Script script, Duration timeLimit) {
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(15);
}
