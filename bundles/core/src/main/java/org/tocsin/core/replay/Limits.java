package org.tocsin.core.replay;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Template;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;

/** Finds the values at which a module's status, or one of its alerts, changes. */
final class Limits {
  private Limits() {}

  static List<Plot.Limit> of(Subject subject, Views views, Definitions definitions) {
    Stream<Plot.Limit> ofStatus =
        views.locate(subject.agent(), subject.module()).stream()
            .map(located -> located.definition().rules())
            .flatMap(
                rules ->
                    Stream.concat(
                        bounds(Plot.Kind.WARNING, rules.warning())
                            .filter(limit -> !isBound(limit.value(), rules.critical())),
                        bounds(Plot.Kind.CRITICAL, rules.critical())));
    Selection alerts =
        new Selection(Glob.exactly(subject.agent()), Glob.exactly(subject.module()), Glob.ALL);
    Stream<Plot.Limit> ofAlerts =
        views.alerts(alerts, Set.of(), Paging.FIRST).items().stream()
            .flatMap(alert -> Stream.ofNullable(definitions.templates().get(alert.template())))
            .flatMap(Limits::ofTemplate);
    return Stream.concat(ofStatus, ofAlerts)
        .filter(limit -> Double.isFinite(limit.value()))
        .distinct()
        .toList();
  }

  private static boolean isBound(double value, Threshold threshold) {
    return bounds(Plot.Kind.CRITICAL, threshold).anyMatch(limit -> limit.value() == value);
  }

  private static Stream<Plot.Limit> bounds(Plot.Kind kind, Threshold threshold) {
    return threshold instanceof Threshold.Range range && range.min() != range.max()
        ? Stream.of(range.min(), range.max())
            .map(bound -> new Plot.Limit(kind, Names.of(kind), bound))
        : Stream.empty();
  }

  private static Stream<Plot.Limit> ofTemplate(Template template) {
    return Stream.concat(
        numbers(template.condition())
            .map(number -> new Plot.Limit(Plot.Kind.CONDITION, template.name(), number)),
        numbers(template.recoveryCondition())
            .map(number -> new Plot.Limit(Plot.Kind.CONDITION, template.name() + " ends", number)));
  }

  /** A sum's limit is on another scale than the values, and is left out. */
  private static Stream<Double> numbers(@Nullable Condition condition) {
    if (condition instanceof Condition.Comparison comparison) {
      return Stream.of(comparison.limit());
    }
    if (condition instanceof Condition.Range range) {
      return Stream.of(range.low(), range.high());
    }
    return condition instanceof Condition.Aggregate aggregate
            && aggregate.statistic() != Condition.Statistic.SUM
        ? aggregate.limit().stream().boxed()
        : Stream.empty();
  }
}
