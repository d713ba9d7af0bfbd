package org.tocsin.core.message;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.TextKind;

/**
 * All that delivery needs to know of an action. A notification carries its routes, so it can be
 * delivered after their definitions are gone.
 *
 * @param command the name of a bundle's Command, or of an operator's if there is a script
 * @param timeLimit for one attempt, or null for the Command's own
 * @param patience how long a message may stay undelivered before the fallback runs
 * @param rateLimit null for the Command's own
 */
public record Route(
    String action,
    String command,
    @Nullable Script script,
    Wording wording,
    @Nullable Duration timeLimit,
    Duration patience,
    @Nullable RateLimit rateLimit) {

  public static final Duration DEFAULT_PATIENCE = Duration.ofMinutes(2);

  /** Returns a route to a bundle's Command with every setting at its default. */
  public static Route to(String action, String command, Fields fields) {
    return new Route(
        action, command, null, new Wording(fields, Fields.NONE), null, DEFAULT_PATIENCE, null);
  }

  /** Returns the name of the bundle's Command that does the sending. */
  public String provider() {
    return script == null ? command : Script.RUNNER;
  }

  /** Returns every text in which macros may stand. */
  public Stream<String> texts() {
    return Stream.concat(wording.texts(), Stream.ofNullable(script).map(Script::line));
  }

  /** Returns how many of its command's first fields a template may fill by position. */
  public int templatePositions(List<FieldSpec> fields, CommandSpec declared) {
    // A template's field 1 is written for many Commands, and must not become one's command line.
    if (fields.stream().anyMatch(field -> field.kind() == TextKind.SHELL)) {
      return 0;
    }
    return script == null ? declared.positionalFields() : fields.size();
  }
}
