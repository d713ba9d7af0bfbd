package org.tocsin.store.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.TextKind;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.RateLimit;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Script;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Names;

/** The content of a notification as JSON. Durations are milliseconds. */
public final class NotificationJson {
  private NotificationJson() {}

  public static String write(Notification notification) {
    ObjectNode json =
        Trees.object()
            .put("id", notification.id())
            .put("stands_in_for", notification.standsInFor());
    write(json, notification.decision());
    notification
        .routes()
        .forEach(route -> write(json.withArrayProperty("routes").addObject(), route));
    return json.toString();
  }

  public static Notification read(String text) {
    JsonNode json = Trees.parse(text);
    return new Notification(
        Trees.text(json, "id"),
        decision(json),
        Trees.list(json, "routes", NotificationJson::route),
        json.path("stands_in_for").textValue());
  }

  private static void write(ObjectNode json, Decision decision) {
    json.put("agent", decision.alert().agent())
        .put("module", decision.alert().module())
        .put("template", decision.alert().template())
        .put("problem", decision.problem().id())
        .put("kind", Names.of(decision.kind()))
        .put("time", decision.time().toEpochMilli())
        .put("priority", Names.of(decision.priority()))
        .put("times_fired", decision.timesFired())
        .put("reason", decision.reason());
    if (decision.value() instanceof Value.Numeric numeric) {
      json.put("value", numeric.number());
    } else if (decision.value() != null) {
      json.put("value", decision.value().asText());
    }
    write(json, decision.wording());
    Trees.putMacros(json, decision.macros());
  }

  private static Decision decision(JsonNode json) {
    JsonNode value = json.get("value");
    return new Decision(
        new AlertKey(
            Trees.text(json, "agent"), Trees.text(json, "module"), Trees.text(json, "template")),
        new Problem(Trees.text(json, "problem")),
        Trees.constant(Message.Kind.class, Trees.text(json, "kind")),
        Instant.ofEpochMilli(json.path("time").asLong()),
        Trees.constant(Priority.class, Trees.text(json, "priority")),
        value == null
            ? null
            : value.isNumber() ? Value.of(value.asDouble()) : Value.of(value.asText()),
        json.path("times_fired").asInt(),
        Trees.text(json, "reason"),
        wording(json),
        Trees.macros(json));
  }

  private static void write(ObjectNode json, Route route) {
    json.put("action", route.action())
        .put("command", route.command())
        .put("patience", route.patience().toMillis());
    write(json, route.wording());
    if (route.timeLimit() != null) {
      json.put("time_limit", route.timeLimit().toMillis());
    }
    if (route.rateLimit() != null) {
      json.put("rate_count", route.rateLimit().count())
          .put("rate_per", route.rateLimit().per().toMillis());
    }
    if (route.script() != null) {
      json.put("run", route.script().line());
      route
          .script()
          .fields()
          .forEach(field -> write(json.withArrayProperty("run_fields").addObject(), field));
    }
  }

  private static Route route(JsonNode json) {
    return new Route(
        Trees.text(json, "action"),
        Trees.text(json, "command"),
        json.has("run")
            ? new Script(
                Trees.text(json, "run"), Trees.list(json, "run_fields", NotificationJson::field))
            : null,
        wording(json),
        json.has("time_limit") ? duration(json, "time_limit") : null,
        duration(json, "patience"),
        json.has("rate_count")
            ? new RateLimit(json.path("rate_count").asInt(), duration(json, "rate_per"))
            : null);
  }

  static void write(ObjectNode json, FieldSpec field) {
    json.put("name", field.name())
        .put("label", field.label())
        .put("kind", Names.of(field.kind()))
        .put("role", Names.of(field.role()))
        .put("required", field.required())
        .put("secret", field.secret());
    field
        .choices()
        .forEach(choice -> json.withObjectProperty("choices").put(choice.value(), choice.label()));
  }

  static FieldSpec field(JsonNode json) {
    return new FieldSpec(
        Trees.text(json, "name"),
        Trees.text(json, "label"),
        Trees.constant(TextKind.class, Trees.text(json, "kind")),
        Trees.constant(Field.Role.class, Trees.text(json, "role")),
        json.path("required").asBoolean(),
        json.path("secret").asBoolean(),
        json.path("choices").properties().stream()
            .map(choice -> new FieldSpec.Choice(choice.getKey(), choice.getValue().asText()))
            .toList());
  }

  private static void write(ObjectNode json, Wording wording) {
    if (wording.overriding()) {
      json.put("overriding", true);
    }
    wording
        .firing()
        .entries()
        .forEach(
            field -> json.withObjectProperty("fields").put(field.key().spelling(), field.text()));
    wording
        .recovery()
        .entries()
        .forEach(
            field ->
                json.withObjectProperty("recovery_fields")
                    .put(field.key().spelling(), field.text()));
  }

  private static Wording wording(JsonNode json) {
    return new Wording(
        fields(json.path("fields")),
        fields(json.path("recovery_fields")),
        json.path("overriding").asBoolean());
  }

  private static Fields fields(JsonNode json) {
    return new Fields(
        json.properties().stream()
            .map(
                field ->
                    new Fields.Entry(FieldKey.parse(field.getKey()), field.getValue().asText()))
            .toList());
  }

  private static Duration duration(JsonNode json, String key) {
    return Duration.ofMillis(json.path(key).asLong());
  }
}
