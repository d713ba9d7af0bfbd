package org.tocsin.cli.ruletest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;
import org.tocsin.core.definition.Status;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;

/** Reads the steps that only look at how modules and alerts stand. */
final class Inspections {
  private Inspections() {}

  static Step.Effect status(Setting setting) {
    Map<Selection, Status> expected = new LinkedHashMap<>();
    for (ModuleEntry entry : ModuleEntry.allIn(setting)) {
      expected.put(
          new Selection(Glob.exactly(entry.agent()), Glob.exactly(entry.module()), Glob.ALL),
          entry.value().oneOf(Status.class));
    }
    return evaluator ->
        expected.entrySet().stream()
            .flatMap(
                entry ->
                    compare(
                        "module " + entry.getKey().agent() + "/" + entry.getKey().module(),
                        entry.getKey(),
                        entry.getValue(),
                        evaluator
                            .views()
                            .modules(entry.getKey(), Set.of(), Paging.FIRST)
                            .items()
                            .stream()
                            .map(ModuleView::status)
                            .toList())
                        .stream())
            .toList();
  }

  static Step.Effect state(Setting setting) {
    Section section = setting.section(Interventions.ALERT_KEYS + " is");
    Selection alerts = Interventions.selection(section);
    AlertView.State expected = section.required("is").oneOf(AlertView.State.class);
    Paging all = new Paging(0, Paging.MAX_LIMIT);
    return evaluator ->
        compare(
            "alert " + alerts,
            alerts,
            expected,
            evaluator.views().alerts(alerts, Set.of(), all).items().stream()
                .map(AlertView::state)
                .toList());
  }

  private static <E extends Enum<E>> List<Step.Complaint> compare(
      String subject, Selection about, E expected, List<E> found) {
    if (found.isEmpty()) {
      return List.of(Step.Complaint.of("there is no " + subject));
    }
    return found.stream()
        .filter(actual -> actual != expected)
        .distinct()
        .map(
            actual ->
                new Step.Complaint(
                    "the " + subject + " is " + Names.of(actual) + ", not " + Names.of(expected),
                    Optional.of(about)))
        .toList();
  }
}
