package org.tocsin.api.intake;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;

/**
 * An entry for the event log. Texts that do not apply are empty.
 *
 * @param source what reports it, such as {@code sms}
 * @param agent the agent that it concerns, or null for none
 * @param type a word of the sender's choosing; empty for {@code reported}
 * @param tags separated by commas
 * @param extraId validates the earlier events that have the same one
 * @param fields custom fields by name; at most 64 are kept
 */
public record Event(
    String source,
    Priority severity,
    String text,
    @Nullable String agent,
    String module,
    String type,
    String tags,
    String extraId,
    Map<String, String> fields,
    @Nullable Instant time)
    implements Occurrence {

  /** Refuses null here, in the sender's thread, rather than in the evaluator's. */
  public Event {
    Stream.of(source, severity, text, module, type, tags, extraId).forEach(Objects::requireNonNull);
    fields = Map.copyOf(fields);
  }

  /** Creates an event with nothing more to it. */
  public Event(String source, Priority severity, String text, @Nullable String agent) {
    this(source, severity, text, agent, "", "", "", "", Map.of(), null);
  }
}
