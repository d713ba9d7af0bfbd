package org.tocsin.api.intake;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;

/**
 * One record of a log. It is judged by the correlation alerts, and is not kept.
 *
 * @param agent the host that wrote it
 * @param source the program or file; may be empty
 * @param fields custom fields by name; at most 64 are kept
 */
public record LogLine(
    String agent,
    String source,
    Priority severity,
    String text,
    Map<String, String> fields,
    @Nullable Instant time)
    implements Occurrence {

  /** Refuses null here, in the sender's thread, rather than in the evaluator's. */
  public LogLine {
    Stream.of(agent, source, severity, text).forEach(Objects::requireNonNull);
    fields = Map.copyOf(fields);
  }
}
