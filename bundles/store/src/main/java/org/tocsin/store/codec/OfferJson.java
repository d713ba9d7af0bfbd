package org.tocsin.store.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.tocsin.api.command.Health;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.store.Presence.Offer;

/** A server's Commands as a JSON list. Durations are milliseconds. */
public final class OfferJson {
  private OfferJson() {}

  public static String write(List<Offer> offers) {
    ArrayNode json = Trees.object().arrayNode();
    offers.forEach(offer -> write(json.addObject(), offer));
    return json.toString();
  }

  public static List<Offer> read(String text) {
    return Trees.parse(text).valueStream().map(OfferJson::offer).toList();
  }

  private static void write(ObjectNode json, Offer offer) {
    CommandSpec spec = offer.spec();
    json.put("name", spec.name())
        .put("description", spec.description())
        .put("time_limit", spec.timeLimit().toMillis())
        .put("concurrency", spec.concurrency())
        .put("exclusive", spec.exclusive())
        .put("messages_per_minute", spec.messagesPerMinute())
        .put("max_unknown_outcomes", spec.maxUnknownOutcomes())
        .put("positional_fields", spec.positionalFields())
        .put("provider", offer.provider());
    spec.fields()
        .forEach(
            field -> NotificationJson.write(json.withArrayProperty("fields").addObject(), field));
    if (offer.health() != null) {
      json.put("up", offer.health().up()).put("detail", offer.health().detail());
    }
  }

  private static Offer offer(JsonNode json) {
    return new Offer(
        new CommandSpec(
            Trees.text(json, "name"),
            Trees.text(json, "description"),
            Trees.list(json, "fields", NotificationJson::field),
            Duration.ofMillis(json.path("time_limit").asLong()),
            json.path("concurrency").asInt(),
            json.path("exclusive").asBoolean(),
            json.path("messages_per_minute").asInt(),
            json.path("max_unknown_outcomes").asInt(),
            json.path("positional_fields").asInt()),
        Trees.text(json, "provider"),
        json.has("up")
            ? new Health(json.path("up").asBoolean(), Trees.text(json, "detail"))
            : null);
  }
}
