package org.tocsin.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Status;
import org.tocsin.core.message.Notification;
import org.tocsin.core.text.Names;
import org.tocsin.core.text.Numbers;
import org.tocsin.core.view.ModuleView;

/** Replays scenarios whose results were recorded from a real Pandora FMS server. */
class PandoraTracesTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Map<String, String> TYPES =
      Map.of(
          "data",
          "number",
          "proc",
          "boolean",
          "data_string",
          "text",
          "string",
          "text",
          "data_inc",
          "rate",
          "data_inc_abs",
          "delta");

  @TestFactory
  Stream<DynamicTest> eachAlertFiresAndRecoversAsPandorasDid() throws IOException {
    return traces().stream()
        .filter(trace -> !hasSweep(trace))
        .map(
            trace -> DynamicTest.dynamicTest(trace.path("id").asText(), () -> check(trace, false)));
  }

  @TestFactory
  Stream<DynamicTest> aRestartAfterEachSampleChangesNothing() throws IOException {
    return traces().stream()
        .filter(trace -> !hasSweep(trace))
        .map(trace -> DynamicTest.dynamicTest(trace.path("id").asText(), () -> check(trace, true)));
  }

  /** Pandora notices silence at a sweep and Tocsin at the deadline, so only statuses compare. */
  @TestFactory
  Stream<DynamicTest> aModuleIsUnknownWheneverPandorasSweepFoundItSo() throws IOException {
    return traces().stream()
        .filter(PandoraTracesTest::hasSweep)
        .map(trace -> DynamicTest.dynamicTest(trace.path("id").asText(), () -> checkSweeps(trace)));
  }

  private static void check(JsonNode trace, boolean restarting) {
    Run run = start(trace);
    for (int i = 0; i < trace.path("samples").size(); i++) {
      JsonNode sample = trace.path("samples").get(i);
      run.at(sample.get(0).asText())
          .accept(Run.sample("a", "m", sample.get(1).asText(), run.now()));
      ModuleView module = run.module("a", "m");
      assertThat(Names.of(module.status()))
          .as("status %d", i)
          .isEqualTo(trace.path("statuses").get(i).asText());
      assertThat(run.alerts().get(0).timesFired())
          .as("count %d", i)
          .isEqualTo(trace.path("fired_counts").get(i).asInt());
      if (restarting) {
        run.restart();
      }
    }
    List<String> expected =
        trace
            .path("expect")
            .valueStream()
            .map(
                sent ->
                    row(
                        Instant.parse(sent.path("time").asText()),
                        sent.path("kind").asText(),
                        sent.path("action").asText(),
                        sent.path("times_fired").asInt(),
                        sent.path("data").asText()))
            .toList();
    assertThat(run.take())
        .map(
            sent ->
                row(
                    sent.decision().time(),
                    Names.of(sent.decision().kind()),
                    sent.route().action(),
                    sent.decision().timesFired(),
                    data(sent)))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static void checkSweeps(JsonNode trace) {
    Run run = start(trace);
    for (int i = 0; i < trace.path("samples").size(); i++) {
      JsonNode sample = trace.path("samples").get(i);
      run.at(sample.get(0).asText());
      if (sample.get(1).isNull()) {
        boolean unknown = trace.path("statuses").get(i).asText().equals("unknown");
        assertThat(run.module("a", "m").status() == Status.UNKNOWN)
            .as("sweep %d", i)
            .isEqualTo(unknown);
      } else {
        run.accept(Run.sample("a", "m", sample.get(1).asText(), run.now()));
      }
    }
  }

  /** The count in a recovery differs on purpose, and so does the rounding of a text. */
  private static String row(Instant time, String kind, String action, int timesFired, String data) {
    String shown =
        Numbers.parse(Value.of(data)).stream()
            .mapToObj(number -> Numbers.format(Value.of(number), OptionalInt.of(1)))
            .findAny()
            .orElse(data);
    return time
        + " "
        + kind
        + " "
        + action
        + " "
        + (kind.equals("fired") ? timesFired : 0)
        + " "
        + shown;
  }

  private static String data(Notification sent) {
    return sent.decision().macroAt("_data_", 0).orElseThrow().value();
  }

  private static Run start(JsonNode trace) {
    ObjectNode file = JSON.createObjectNode().put("precision", 1);
    file.withArrayProperty("agents")
        .addObject()
        .put("name", "a")
        .putArray("modules")
        .add(module(trace.path("module")));
    file.withArrayProperty("calendars")
        .addObject()
        .put("name", "c")
        .set("days", trace.path("special_days"));
    file.withArrayProperty("templates").add(template(trace.path("template")));
    ObjectNode alert =
        file.withArrayProperty("alerts")
            .addObject()
            .put("template", "t")
            .put("agent", "a")
            .put("module", "m");
    alert.set("standby", trace.path("standby"));
    Set<String> actions =
        new TreeSet<>(Set.of(trace.at("/template/default_action").asText("unused")));
    for (JsonNode step : trace.path("actions")) {
      ObjectNode assignment = step.deepCopy();
      alert.withArrayProperty("actions").add(assignment.set("action", assignment.remove("name")));
      actions.add(step.path("name").asText());
    }
    actions.forEach(
        name ->
            file.withArrayProperty("actions")
                .addObject()
                .put("name", name)
                .put("command", "line")
                .putObject("fields")
                .put("message", "_data_"));
    return Run.startingAt(trace.at("/samples/0/0").asText(), file.toString());
  }

  private static ObjectNode module(JsonNode given) {
    String[] type = given.path("type").asText().split("_", 2);
    ObjectNode module =
        ((ObjectNode) given.deepCopy()).retain("interval", "warning", "critical", "valid_range");
    module
        .put("name", "m")
        .put("type", TYPES.get(type[1]))
        .put("async", type[0].equals("async"))
        .set("multiplier", given.path("post_process"));
    ObjectNode flipFlop =
        module
            .putObject("flip_flop")
            .put("count", given.path("flipflop").asInt())
            .put("keep_counters", given.path("flipflop_keep_counters").asBoolean());
    given
        .path("flipflop_per_status")
        .properties()
        .forEach(count -> flipFlop.set(count.getKey(), count.getValue()));
    return module;
  }

  private static ObjectNode template(JsonNode given) {
    ObjectNode template =
        ((ObjectNode) given.deepCopy())
            .retain(
                "min_alerts",
                "max_alerts",
                "time_threshold",
                "reset_counter",
                "recovery",
                "default_action");
    ObjectNode schedule =
        template
            .put("name", "t")
            .putObject("schedule")
            .put("from", given.path("time_from").asText())
            .put("to", given.path("time_to").asText());
    schedule
        .put("calendar", given.path("use_special_days").asBoolean() ? "c" : null)
        .set("days", given.path("days"));
    return template.set("condition", condition(given));
  }

  private static JsonNode condition(JsonNode given) {
    boolean matches = given.path("matches").asBoolean();
    ObjectNode test = JSON.createObjectNode();
    return switch (given.path("condition").asText()) {
      case "max" -> test.set("above", given.path("max"));
      case "min" -> test.set("below", given.path("min"));
      case "max_min" ->
          test.set(
              matches ? "inside" : "outside",
              JSON.createArrayNode().add(given.path("min")).add(given.path("max")));
      case "equal", "not_equal" -> test.set(given.path("condition").asText(), given.path("value"));
      case "regex" -> test.set(matches ? "matches" : "not_matches", given.path("regex"));
      case "on_change" -> test.textNode(matches ? "changed" : "unchanged");
      default -> given.path("condition");
    };
  }

  private static boolean hasSweep(JsonNode trace) {
    return trace.path("samples").valueStream().anyMatch(sample -> sample.get(1).isNull());
  }

  private static List<JsonNode> traces() throws IOException {
    try (InputStream in = PandoraTracesTest.class.getResourceAsStream("/pandora-traces.jsonl")) {
      return JSON.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
  }
}
