package org.tocsin.store.codec;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Conversion;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.Details;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.FlipFlop;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.ModuleType;
import org.tocsin.core.definition.StatusRules;
import org.tocsin.core.definition.Tag;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.input.DescribedModule;
import org.tocsin.core.input.Packet;
import org.tocsin.core.state.SelfDescription;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Regex;

/**
 * What an agent has said of itself, as JSON. Durations are milliseconds; an open bound is absent.
 */
public final class DescriptionJson {
  private DescriptionJson() {}

  public static String write(SelfDescription self) {
    AgentDefinition agent = requireNonNull(self.description());
    ObjectNode json = Trees.object().put("learning", Names.of(self.learning()));
    agent.groups().forEach(json.putArray("groups")::add);
    agent.addresses().forEach(json.putArray("addresses")::add);
    Optional.ofNullable(agent.interval())
        .ifPresent(interval -> json.put("interval", interval.toMillis()));
    Optional.ofNullable(agent.parent()).ifPresent(parent -> json.put("parent", parent.agent()));
    Optional.ofNullable(agent.logTrend())
        .ifPresent(id -> json.putArray("logtrend").add(id.source()).add(id.agent()));
    write(json, agent.details());
    self.modules()
        .forEach(
            (name, module) -> write(json.withObjectProperty("modules").putObject(name), module));
    return json.toString();
  }

  public static SelfDescription read(String name, String text) {
    JsonNode json = Trees.parse(text);
    JsonNode numbers = json.get("logtrend");
    AgentDefinition agent =
        new AgentDefinition(
            Trees.list(json, "groups", JsonNode::asText),
            Trees.list(json, "addresses", JsonNode::asText),
            interval(json),
            json.has("parent")
                ? new AgentDefinition.Parent(Trees.text(json, "parent"), false, null)
                : null,
            null,
            numbers == null
                ? null
                : new AgentDefinition.LogTrendId(numbers.path(0).asInt(), numbers.path(1).asInt()),
            Set.of(),
            details(json),
            Map.of());
    Map<String, DescribedModule> modules = new LinkedHashMap<>();
    json.path("modules")
        .properties()
        .forEach(module -> modules.put(module.getKey(), module(module.getValue())));
    return new SelfDescription(
        name, Trees.constant(Packet.Learning.class, Trees.text(json, "learning")), agent, modules);
  }

  private static void write(ObjectNode json, DescribedModule described) {
    ModuleDefinition module = described.definition();
    Conversion conversion = module.conversion();
    FlipFlop flipFlop = module.rules().flipFlop();
    json.put("type", Names.of(conversion.type()))
        .put("multiplier", conversion.multiplier())
        .put("async", module.async())
        .put("max_warnings", module.rules().maxWarnings());
    bounds(json, conversion.min(), conversion.max());
    write(json.putObject("warning"), module.rules().warning());
    write(json.putObject("critical"), module.rules().critical());
    json.putObject("flip_flop")
        .put("normal", flipFlop.normal())
        .put("warning", flipFlop.warning())
        .put("critical", flipFlop.critical())
        .put("keep_counters", flipFlop.keepCounters())
        .put("timeout", flipFlop.timeout().toMillis());
    Optional.ofNullable(module.interval())
        .ifPresent(interval -> json.put("interval", interval.toMillis()));
    module.flags().stream().map(Names::of).forEach(json.putArray("flags")::add);
    module.tags().stream().map(Tag::name).forEach(json.putArray("tags")::add);
    described.templates().forEach(json.putArray("templates")::add);
    write(json, module.details());
  }

  private static DescribedModule module(JsonNode json) {
    JsonNode flipFlop = json.path("flip_flop");
    StatusRules rules =
        new StatusRules(
            threshold(json.path("warning")),
            threshold(json.path("critical")),
            new FlipFlop(
                flipFlop.path("normal").asInt(),
                flipFlop.path("warning").asInt(),
                flipFlop.path("critical").asInt(),
                flipFlop.path("keep_counters").asBoolean(),
                Duration.ofMillis(flipFlop.path("timeout").asLong())),
            json.path("max_warnings").asInt());
    ModuleDefinition module =
        new ModuleDefinition(
            new Conversion(
                Trees.constant(ModuleType.class, Trees.text(json, "type")),
                json.path("multiplier").asDouble(),
                min(json),
                max(json)),
            rules,
            json.path("async").asBoolean(),
            interval(json),
            Set.copyOf(
                Trees.list(json, "flags", flag -> Trees.constant(Flag.class, flag.asText()))),
            Trees.list(json, "tags", tag -> new Tag(tag.asText(), Details.NONE)),
            details(json),
            "");
    return new DescribedModule(module, Trees.list(json, "templates", JsonNode::asText));
  }

  private static void write(ObjectNode json, Threshold threshold) {
    if (threshold instanceof Threshold.Matching matching) {
      json.put("regex", matching.regex().toString()).put("inverse", matching.inverse());
    } else if (threshold instanceof Threshold.Range range) {
      bounds(json.put("inverse", range.inverse()), range.min(), range.max());
    }
  }

  private static Threshold threshold(JsonNode json) {
    boolean inverse = json.path("inverse").asBoolean();
    return json.has("regex")
        ? new Threshold.Matching(Regex.caseSensitive(Trees.text(json, "regex")), inverse)
        : new Threshold.Range(min(json), max(json), inverse);
  }

  private static void write(ObjectNode json, Details details) {
    details
        .texts()
        .forEach((detail, text) -> json.withObjectProperty("details").put(Names.of(detail), text));
    Trees.putMacros(json, details.macros());
  }

  private static Details details(JsonNode json) {
    Map<Detail, String> texts = new EnumMap<>(Detail.class);
    json.path("details")
        .properties()
        .forEach(
            text ->
                texts.put(Trees.constant(Detail.class, text.getKey()), text.getValue().asText()));
    return new Details(texts, Trees.macros(json));
  }

  private static void bounds(ObjectNode json, double min, double max) {
    if (Double.isFinite(min)) {
      json.put("min", min);
    }
    if (Double.isFinite(max)) {
      json.put("max", max);
    }
  }

  private static double min(JsonNode json) {
    return json.path("min").asDouble(Double.NEGATIVE_INFINITY);
  }

  private static double max(JsonNode json) {
    return json.path("max").asDouble(Double.POSITIVE_INFINITY);
  }

  private static @Nullable Duration interval(JsonNode json) {
    return json.has("interval") ? Duration.ofMillis(json.path("interval").asLong()) : null;
  }
}
