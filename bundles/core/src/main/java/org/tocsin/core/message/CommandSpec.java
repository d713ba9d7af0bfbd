package org.tocsin.core.message;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;

/** A Command's {@link Declaration}, checked and detached from the bundle that it came from. */
public record CommandSpec(
    String name,
    String description,
    List<FieldSpec> fields,
    Duration timeLimit,
    int concurrency,
    boolean exclusive,
    int messagesPerMinute,
    int maxUnknownOutcomes,
    int positionalFields) {

  /** Stands for a Command that is not deployed: nothing then says which fields are secret. */
  public static final CommandSpec UNDECLARED = of("undeclared", List.of());

  public CommandSpec {
    fields = List.copyOf(fields);
    require(name.matches("[a-z][a-z0-9-]*"), "its name must be lower case, digits and hyphens");
    require(fields.size() <= FieldKey.MAX_POSITION, "it has more than 20 fields");
    require(
        fields.stream().map(FieldSpec::name).distinct().count() == fields.size(),
        "two of its fields have one name");
    require(
        fields.stream().filter(field -> field.role() == Field.Role.RECIPIENTS).count() <= 1,
        "more than one field has the role RECIPIENTS");
    require(timeLimit.toMillis() > 0, "its time limit must be positive");
    require(concurrency > 0, "its concurrency must be positive");
  }

  /**
   * Reads the declaration of a Command's class.
   *
   * @throws IllegalArgumentException if there is none, or it breaks a rule
   */
  public static CommandSpec declaredBy(Class<?> type) {
    Declaration declared = type.getAnnotation(Declaration.class);
    if (declared == null) {
      throw new IllegalArgumentException("its class has no @Declaration");
    }
    return new CommandSpec(
        declared.name(),
        declared.description(),
        Arrays.stream(declared.fields()).map(FieldSpec::of).toList(),
        Duration.ofSeconds(declared.timeoutSeconds()),
        declared.concurrency(),
        declared.exclusive(),
        declared.messagesPerMinute(),
        declared.maxUnknownOutcomes(),
        declared.positionalFields());
  }

  /** Returns a Command that declares some fields and nothing else. */
  public static CommandSpec of(String name, List<FieldSpec> fields) {
    return new CommandSpec(
        name, "", fields, Duration.ofSeconds(1), 1, false, 0, 0, FieldKey.MAX_POSITION);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }
}
