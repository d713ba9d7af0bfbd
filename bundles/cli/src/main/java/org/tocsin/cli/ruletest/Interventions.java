package org.tocsin.cli.ruletest;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tocsin.config.read.Section;
import org.tocsin.config.read.Setting;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.evaluator.Controls;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Selection;

/** Reads what an operator does in a timeline. A step that finds nothing to act on complains. */
final class Interventions {
  static final String ALERT_KEYS = "agent module template";

  private static final String OPERATOR = "operator";

  private Interventions() {}

  static Step.Effect acknowledge(Setting setting, Instant now) {
    Section section = setting.section(ALERT_KEYS + " by reason for");
    String by = section.get("by").map(Setting::name).orElse(OPERATOR);
    String reason = section.text("reason");
    Instant until = section.get("for").map(Setting::positiveDuration).map(now::plus).orElse(null);
    return on(
        section,
        "fired alert",
        (controls, alerts) -> controls.acknowledge(alerts, by, reason, until));
  }

  static Step.Effect unacknowledge(Setting setting) {
    return on(
        setting.section(ALERT_KEYS),
        "acknowledged alert",
        (controls, alerts) -> controls.withdrawAcknowledgement(alerts, OPERATOR));
  }

  static Step.Effect validate(Setting setting) {
    return on(
        setting.section(ALERT_KEYS),
        "fired or pending alert",
        (controls, alerts) -> controls.validate(alerts, OPERATOR));
  }

  static Step.Effect force(Setting setting) {
    return on(
        setting.section(ALERT_KEYS),
        "alert",
        (controls, alerts) -> controls.force(alerts, OPERATOR));
  }

  static Step.Effect set(Setting setting) {
    Section section = setting.section("group " + ALERT_KEYS + " disabled quiet standby");
    Scope scope = scope(section);
    List<Switch> switches =
        Arrays.stream(Flag.values())
            .filter(flag -> section.has(Names.of(flag)))
            .map(
                flag ->
                    new Switch(
                        scope,
                        flag,
                        section.flag(Names.of(flag)) ? Switch.Position.ON : Switch.Position.OFF))
            .toList();
    if (switches.isEmpty()) {
      throw section.mistake("needs 'disabled', 'quiet' or 'standby'");
    }
    return evaluator -> {
      evaluator.controls().set(switches);
      return List.of();
    };
  }

  /** Reads the patterns for agent, module and template; one that is left out matches all. */
  static Selection selection(Section section) {
    Function<String, Glob> glob = key -> section.get(key).map(Setting::glob).orElse(Glob.ALL);
    return new Selection(glob.apply("agent"), glob.apply("module"), glob.apply("template"));
  }

  private static Scope scope(Section section) {
    section.excludes("group", "agent", "module", "template");
    if (section.has("group")) {
      return new Scope.OfGroup(section.required("group").name());
    }
    String agent = section.required("agent").name();
    if (section.has("template")) {
      return new Scope.OfAlert(
          new AlertKey(agent, section.text("module"), section.text("template")));
    }
    return section.has("module")
        ? new Scope.OfModule(agent, section.text("module"))
        : new Scope.OfAgent(agent);
  }

  private static Step.Effect on(
      Section section, String needed, BiFunction<Controls, Selection, List<?>> act) {
    Selection alerts = selection(section);
    return evaluator ->
        act.apply(evaluator.controls(), alerts).isEmpty()
            ? List.of(
                new Step.Complaint("there is no " + needed + " " + alerts, Optional.of(alerts)))
            : List.of();
  }
}
