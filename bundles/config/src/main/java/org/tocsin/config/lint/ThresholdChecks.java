package org.tocsin.config.lint;

import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.Service;
import org.tocsin.core.definition.Threshold;
import org.tocsin.core.text.Numbers;

/** Questions thresholds that leave a bad value normal, or that no value can reach. */
final class ThresholdChecks {
  private static final double FULL_PERCENTAGE = 100;

  private final Doubts doubts;

  ThresholdChecks(Doubts doubts) {
    this.doubts = doubts;
  }

  void check(Definitions definitions) {
    Lint.modules(definitions).forEach(this::check);
    definitions.services().forEach(this::check);
  }

  private void check(ModuleDefinition module) {
    Threshold.Range critical = band(module.rules().critical());
    Threshold.Range warning = band(module.rules().warning());
    if (critical == null) {
      return;
    }
    if (warning != null) {
      checkPair(module, warning, critical);
    }
    if (critical.min() > module.conversion().max() || critical.max() <= module.conversion().min()) {
      doubts.warn(module, "critical", "every such value is dropped by valid_range");
    }
    boolean higherIsWorse =
        warning == null
            ? critical.max() == FULL_PERCENTAGE && critical.min() > 0
            : warning.min() < critical.min() && warning.max() <= critical.max();
    if (higherIsWorse
        && Double.isFinite(critical.max())
        && critical.max() <= module.conversion().max()) {
      doubts.warn(
          module,
          "critical",
          "max is excluded, so "
              + Numbers.format(critical.max())
              + " and above are normal; leave max out");
    }
  }

  private void checkPair(
      ModuleDefinition module, Threshold.Range warning, Threshold.Range critical) {
    double from = Math.min(warning.max(), critical.max());
    double to = Math.max(warning.min(), critical.min());
    double width = warning.max() - warning.min();
    // A wider gap is the normal range of a module that is bad at both ends.
    if (from < to && Double.isFinite(width) && to - from < width) {
      doubts.warn(
          module,
          "warning",
          "values from "
              + Numbers.format(from)
              + " up to "
              + Numbers.format(to)
              + " are normal, in a gap between warning and critical; max is excluded, so make it equal to the next min");
    } else if (critical.min() <= warning.min() && warning.max() <= critical.max()) {
      doubts.warn(
          module, "warning", "it never holds, as critical covers all of it and comes first");
    }
  }

  private void check(Service service) {
    double most =
        service.elements().stream()
            .map(Service.Element::weights)
            .mapToDouble(w -> Math.max(w.critical(), Math.max(w.warning(), w.unknown())))
            .sum();
    if (!service.module().rules().critical().holds(Value.of(Numbers.tidy(most)))) {
      doubts.warn(
          service,
          "critical",
          "cannot be reached: the elements' weights add up to "
              + Numbers.format(Numbers.tidy(most)));
    }
  }

  private static Threshold.@Nullable Range band(Threshold threshold) {
    return threshold instanceof Threshold.Range range
            && !range.inverse()
            && range.min() < range.max()
        ? range
        : null;
  }
}
