package org.tocsin.core.correlation;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tocsin.api.Priority;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Macro;
import org.tocsin.core.text.Moments;

/**
 * An event or a log line, as a rule sees it. Texts that do not apply are empty.
 *
 * @param id an event's id; 0 for a log line
 * @param subject the agent and module that it concerns, and the alert that raised it
 * @param groups those of its agent, its own first
 */
public record Item(
    Kind kind,
    long id,
    long time,
    AlertKey subject,
    List<String> groups,
    String source,
    String type,
    Priority severity,
    String text,
    String tags,
    String extraId,
    Map<String, String> fields) {

  /** What a field's name starts with. */
  public enum Kind {
    EVENT,
    LOG
  }

  /** Returns the values of the event macros. */
  public List<Macro> macros(ZoneId zone) {
    Stream<Macro> fixed =
        Stream.of(
            new Macro("_data_", text),
            new Macro("_event_id_", id == 0 ? "" : Long.toString(id)),
            new Macro("_event_description_", text),
            new Macro("_event_text_severity_", severity.label()),
            new Macro("_event_extra_id_", extraId),
            new Macro("_event_source_", source),
            new Macro("_eventtimestamp_", Moments.format(time, zone)));
    return Stream.concat(
            fixed,
            fields.entrySet().stream()
                .map(field -> new Macro("_event_cf" + field.getKey() + "_", field.getValue())))
        .toList();
  }
}
