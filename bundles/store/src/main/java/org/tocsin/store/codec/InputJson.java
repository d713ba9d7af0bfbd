package org.tocsin.store.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.Trap;
import org.tocsin.core.text.Names;

/** Samples and occurrences as JSON, just as they arrived. */
final class InputJson {
  private InputJson() {}

  static void write(ObjectNode json, Sample sample) {
    json.put("agent", sample.agent())
        .put("module", sample.module())
        .put("time", Objects.toString(sample.time(), null));
    if (sample.value() instanceof Value.Numeric numeric) {
      json.put("number", numeric.number());
    } else {
      json.put("text", sample.value().asText());
    }
  }

  static Sample sample(JsonNode json) {
    return new Sample(
        Trees.text(json, "agent"),
        Trees.text(json, "module"),
        json.has("number")
            ? Value.of(json.path("number").asDouble())
            : Value.of(Trees.text(json, "text")),
        time(json));
  }

  static void write(ObjectNode json, Occurrence occurrence) {
    json.put("time", Objects.toString(occurrence.time(), null));
    if (occurrence instanceof Event event) {
      json.put("kind", "event")
          .put("source", event.source())
          .put("severity", Names.of(event.severity()))
          .put("text", event.text())
          .put("agent", event.agent())
          .put("module", event.module())
          .put("type", event.type())
          .put("tags", event.tags())
          .put("extra_id", event.extraId())
          .put("fields", Trees.writeFields(event.fields()));
    } else if (occurrence instanceof LogLine line) {
      json.put("kind", "log")
          .put("agent", line.agent())
          .put("source", line.source())
          .put("severity", Names.of(line.severity()))
          .put("text", line.text())
          .put("fields", Trees.writeFields(line.fields()));
    } else if (occurrence instanceof Trap trap) {
      json.put("kind", "trap")
          .put("source", trap.source())
          .put("oid", trap.oid())
          .put("type", trap.type())
          .put("value", trap.value());
      for (Trap.Binding binding : trap.bindings()) {
        json.withArrayProperty("bindings")
            .addObject()
            .put("oid", binding.oid())
            .put("type", binding.type())
            .put("value", binding.value());
      }
    }
  }

  static Occurrence occurrence(JsonNode json) {
    return switch (Trees.text(json, "kind")) {
      case "event" ->
          new Event(
              Trees.text(json, "source"),
              severity(json),
              Trees.text(json, "text"),
              json.path("agent").textValue(),
              Trees.text(json, "module"),
              Trees.text(json, "type"),
              Trees.text(json, "tags"),
              Trees.text(json, "extra_id"),
              fields(json),
              time(json));
      case "log" ->
          new LogLine(
              Trees.text(json, "agent"),
              Trees.text(json, "source"),
              severity(json),
              Trees.text(json, "text"),
              fields(json),
              time(json));
      case "trap" ->
          new Trap(
              Trees.text(json, "source"),
              Trees.text(json, "oid"),
              json.path("type").asInt(),
              Trees.text(json, "value"),
              Trees.list(json, "bindings", InputJson::binding),
              time(json));
      default -> throw new IllegalArgumentException("an occurrence is of an unknown kind");
    };
  }

  private static Trap.Binding binding(JsonNode json) {
    return new Trap.Binding(
        Trees.text(json, "oid"), Trees.text(json, "type"), Trees.text(json, "value"));
  }

  private static Priority severity(JsonNode json) {
    return Trees.constant(Priority.class, Trees.text(json, "severity"));
  }

  private static Map<String, String> fields(JsonNode json) {
    return Trees.readFields(Trees.text(json, "fields"));
  }

  private static @Nullable Instant time(JsonNode json) {
    return json.hasNonNull("time") ? Instant.parse(Trees.text(json, "time")) : null;
  }
}
