package org.tocsin.core.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tocsin.core.correlation.Item;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.message.Route;

/** Says where a backtest may differ from what a server would do. */
final class Notes {
  private static final int MAX_NAMES = 5;

  private final List<String> sentences = new ArrayList<>();

  List<String> toList() {
    return List.copyOf(sentences);
  }

  /** Notes the rules that need something that is not stored. */
  void onRules(List<Definitions> sides) {
    add(
        "Log lines are not stored, so these correlations saw none",
        sides.stream().flatMap(side -> Dependencies.correlating(side, Item.Kind.LOG).stream()));
    add(
        "Traps are stored only as events, so these trap alerts saw none",
        sides.stream().flatMap(side -> side.traps().stream()).map(trap -> trap.template().name()));
    add(
        "No action runs, so correlations missed the events that these would write",
        sides.stream()
            .filter(side -> !Dependencies.correlating(side, Item.Kind.EVENT).isEmpty())
            .flatMap(Notes::assignedActions)
            .filter(route -> route.provider().equals(Action.EVENT_COMMAND))
            .map(Route::action));
  }

  void onConversions(Stream<Subject> changed) {
    add(
        "History holds converted values, so the draft's change of rate, delta or multiplier was"
            + " not applied, and its limits were compared with the stored values of",
        changed.map(Subject::toString));
  }

  void onSilence(Stream<Subject> silent) {
    add("No value was evaluated in this period for", silent.map(Subject::toString));
  }

  void onRefusals(String side, long count, String first) {
    if (count > 0) {
      sentences.add(
          "Stored values that "
              + side
              + " refused: "
              + count
              + ". The first was of "
              + first
              + ".");
    }
  }

  private static Stream<Route> assignedActions(Definitions side) {
    Stream<String> assigned =
        Stream.concat(
                side.alerts().stream().map(AlertRule::assignments),
                side.correlations().stream().map(StandaloneAlert::assignments))
            .flatMap(List::stream)
            .map(Assignment::action);
    Stream<String> byDefault =
        side.templates().values().stream()
            .flatMap(template -> Stream.ofNullable(template.defaultAction()));
    return Stream.concat(assigned, byDefault).flatMap(name -> side.routes(name).stream().limit(1));
  }

  private void add(String lead, Stream<String> names) {
    List<String> all = names.distinct().sorted().toList();
    if (!all.isEmpty()) {
      String more = all.size() > MAX_NAMES ? " and " + (all.size() - MAX_NAMES) + " more" : "";
      sentences.add(
          lead
              + ": "
              + String.join(", ", all.subList(0, Math.min(all.size(), MAX_NAMES)))
              + more
              + ".");
    }
  }
}
