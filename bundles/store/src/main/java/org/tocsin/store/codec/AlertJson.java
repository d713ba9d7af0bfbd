package org.tocsin.store.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.Problem;
import org.tocsin.core.state.Acknowledgement;
import org.tocsin.core.state.AlertState;
import org.tocsin.core.state.Counters;
import org.tocsin.core.state.Evidence;
import org.tocsin.core.state.OpenProblem;

/** The parts of an alert's state that have no column of their own, as JSON. */
public final class AlertJson {
  private AlertJson() {}

  public static String write(AlertState state, @Nullable Evidence evidence) {
    ObjectNode json = Trees.object();
    if (evidence != null) {
      ObjectNode seen =
          json.putObject("evidence")
              .put("agent", evidence.agent())
              .put("module", evidence.module());
      evidence
          .arrivals()
          .forEach(times -> times.forEach(seen.withArrayProperty("arrivals").addArray()::add));
      Trees.putMacros(seen, evidence.macros());
    }
    state.runs().forEach(run -> json.withObjectProperty("last_runs").put(run.action(), run.time()));
    OpenProblem open = state.open();
    if (open != null) {
      json.put("since", open.since())
          .put("last_firing", open.lastFiring())
          .put("persists", open.persists());
      open.told().forEach(json.putArray("told")::add);
      Acknowledgement given = open.acknowledgement();
      if (given != null) {
        json.putObject("acknowledged")
            .put("by", given.who())
            .put("reason", given.reason())
            .put("time", given.time())
            .put("until", given.until());
      }
    }
    return json.toString();
  }

  /** Joins the JSON with the columns; {@code problem} is null if none is open. */
  public static AlertState read(
      String text, Counters counters, @Nullable String problem, boolean deferred) {
    JsonNode json = Trees.parse(text);
    List<AlertState.Run> runs =
        json.path("last_runs").properties().stream()
            .map(run -> new AlertState.Run(run.getKey(), run.getValue().asLong()))
            .toList();
    return new AlertState(
        counters, problem == null ? null : open(new Problem(problem), json), runs, deferred);
  }

  public static @Nullable Evidence evidence(String text) {
    JsonNode seen = Trees.parse(text).get("evidence");
    if (seen == null) {
      return null;
    }
    List<List<Long>> arrivals =
        Trees.list(seen, "arrivals", times -> times.valueStream().map(JsonNode::asLong).toList());
    return new Evidence(
        arrivals, Trees.text(seen, "agent"), Trees.text(seen, "module"), Trees.macros(seen));
  }

  private static OpenProblem open(Problem problem, JsonNode json) {
    JsonNode given = json.get("acknowledged");
    return new OpenProblem(
        problem,
        json.path("since").asLong(),
        json.path("last_firing").asInt(),
        json.path("persists").asBoolean(),
        Trees.list(json, "told", JsonNode::asText),
        given == null
            ? null
            : new Acknowledgement(
                Trees.text(given, "by"),
                Trees.text(given, "reason"),
                given.path("time").asLong(),
                given.path("until").asLong()));
  }
}
