package org.tocsin.core.message;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@code run:} line of a command that an operator defined.
 *
 * @param fields the first fields by position; the rest, up to 20, are plain text with no name
 */
public record Script(String line, List<FieldSpec> fields) {
  /** The Command that runs scripts. */
  public static final String RUNNER = "exec";

  /** The runner's field that receives the line. */
  public static final String RUNNER_FIELD = "run";

  public Script {
    fields = List.copyOf(fields);
  }

  /** Returns all 20 fields. */
  public List<FieldSpec> allFields() {
    return IntStream.rangeClosed(1, FieldKey.MAX_POSITION)
        .mapToObj(n -> n <= fields.size() ? fields.get(n - 1) : FieldSpec.undescribed(n))
        .toList();
  }
}
