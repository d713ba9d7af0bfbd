package org.tocsin.config.lint;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Counting;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Names;

/** Questions templates and alerts that cannot fire, or whose firing would reach nobody. */
final class AlertChecks {
  private final Definitions definitions;
  private final Map<String, CommandSpec> deployed;
  private final Doubts doubts;
  private final Set<List<String>> checkedPairs = new HashSet<>();
  private final Map<String, Boolean> correlated = new HashMap<>();

  AlertChecks(Definitions definitions, Map<String, CommandSpec> deployed, Doubts doubts) {
    this.definitions = definitions;
    this.deployed = deployed;
    this.doubts = doubts;
  }

  void check() {
    Lint.templates(definitions).forEach(this::checkTemplate);
    for (AlertRule rule : definitions.alerts()) {
      Template template = requireNonNull(definitions.templates().get(rule.template()));
      checkAlert(rule, template, rule.assignments(), rule.flags());
    }
    Lint.standalone(definitions)
        .forEach(alert -> checkAlert(alert, alert.template(), alert.assignments(), alert.flags()));
  }

  private void checkTemplate(Template template) {
    Counting counting = template.counting();
    if (counting.maxAlerts() == 0) {
      doubts.warn(template, "max_alerts", "with 0 it never fires; 0 does not mean no limit");
    }
    if (!counting.recovery() && !template.wording().recovery().entries().isEmpty()) {
      doubts.warn(template, "recovery_fields", "they are never sent without recovery: true");
    }
    if (counting.minAlerts() > 0 && isEvaluatedOnce(template)) {
      doubts.warn(
          template,
          "min_alerts",
          "an outage is one match, so the first does not fire; set repeat_while_unknown: true");
    }
  }

  private void checkAlert(
      Object alert, Template template, List<Assignment> steps, Set<Flag> flags) {
    if (steps.isEmpty()
        && template.defaultAction() == null
        && flags.isEmpty()
        && !isMeantToBeSilent(template)) {
      doubts.warn(
          doubts.origin(alert).mistake("has no action and no default_action, so it tells nobody"));
    }
    for (Assignment step : steps) {
      checkStep(step, template);
      checkRequiredFields(alert, template, step.action());
    }
    boolean defaultCanRun =
        steps.stream().noneMatch(step -> step.equals(Assignment.always(step.action())));
    if (template.defaultAction() != null && defaultCanRun) {
      checkRequiredFields(alert, template, template.defaultAction());
    }
  }

  /** One that drops items is a filter, and one that a correlation names is its input. */
  private boolean isMeantToBeSilent(Template template) {
    return (template.condition() instanceof Condition.Correlated rule && rule.drops())
        || correlated.computeIfAbsent(
            template.name(),
            name ->
                definitions.correlations().stream()
                    .anyMatch(
                        other ->
                            other.template().condition().spelling().contains('"' + name + '"')));
  }

  private void checkStep(Assignment step, Template template) {
    int most = template.counting().maxAlerts();
    if (step.from() > most && most > 0) {
      doubts.warn(
          step,
          "from",
          Names.quote(step.action())
              + " never runs: it starts at firing "
              + step.from()
              + ", and max_alerts of "
              + Names.quote(template.name())
              + " is "
              + most);
    } else if (step.from() > 1 && isEvaluatedOnce(template)) {
      doubts.warn(
          step,
          "from",
          "an outage fires once; escalate with 'after', or set repeat_while_unknown: true on the template");
    }
    if (step.to() != 0 && step.to() < step.from()) {
      doubts.warn(step, "to", "it is below 'from', so there is no end");
    }
  }

  private static boolean isEvaluatedOnce(Template template) {
    return template.condition() == Condition.Keyword.UNKNOWN
        && !template.options().contains(Template.Option.REPEAT_WHILE_UNKNOWN);
  }

  private void checkRequiredFields(Object alert, Template template, String action) {
    if (!checkedPairs.add(List.of(template.name(), action))) {
      return;
    }
    for (Route route : definitions.routes(action)) {
      List<FieldSpec> fields = fieldsOf(route);
      int positions = route.templatePositions(fields, commandOf(route));
      for (int index = 0; index < fields.size(); index++) {
        FieldKey name = FieldKey.parse(fields.get(index).name());
        FieldKey position = new FieldKey.Position(index + 1);
        boolean set =
            isSet(route.wording(), name, position)
                || isSet(template.wording(), name, index < positions ? position : name);
        if (fields.get(index).required() && !set) {
          doubts.warn(
              doubts
                  .origin(alert)
                  .mistake(
                      "cannot send through "
                          + Names.quote(route.action())
                          + ": "
                          + route.command()
                          + " needs the field "
                          + Names.quote(name.spelling())
                          + ", which neither that action nor "
                          + Names.quote(template.name())
                          + " sets"));
        }
      }
    }
  }

  private List<FieldSpec> fieldsOf(Route route) {
    return route.script() == null ? commandOf(route).fields() : route.script().fields();
  }

  private CommandSpec commandOf(Route route) {
    return deployed.getOrDefault(route.command(), CommandSpec.UNDECLARED);
  }

  private static boolean isSet(Wording wording, FieldKey name, FieldKey position) {
    return wording.firing().get(name).or(() -> wording.firing().get(position)).isPresent();
  }
}
