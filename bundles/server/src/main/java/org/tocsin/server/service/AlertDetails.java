package org.tocsin.server.service;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Counting;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Script;
import org.tocsin.core.schedule.Hours;
import org.tocsin.core.schedule.Schedule;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AlertPreview;
import org.tocsin.server.operations.AlertDetail;
import org.tocsin.server.operations.FieldText;

/** Puts an alert's effective settings into words, and renders what its actions would send. */
final class AlertDetails {
  private AlertDetails() {}

  static AlertDetail of(AlertPreview preview, Map<String, CommandSpec> commands) {
    Template template = preview.template();
    Counting counting = template.counting();
    return new AlertDetail(
        preview.alert(),
        template.description(),
        template.condition().spelling(),
        template.recoveryCondition() == null ? null : template.recoveryCondition().spelling(),
        counting.minAlerts(),
        counting.maxAlerts(),
        counting.window().toSeconds(),
        counting.resetCounter(),
        counting.recovery(),
        describe(template.schedule()),
        preview.steps().stream().map(step -> step(step, commands)).toList());
  }

  /** Renders a notification's fields for a listing; none if its Command was never seen. */
  static List<FieldText> fields(
      @Nullable Notification notification, Map<String, CommandSpec> commands) {
    CommandSpec command =
        notification == null ? null : commands.get(notification.route().provider());
    if (notification == null || command == null) {
      return List.of();
    }
    Draft draft = new Draft(notification, command);
    return Stream.concat(
            draft.visibleFields().stream().map(field -> new FieldText(field.name(), field.text())),
            draft
                .visibleScript()
                .map(script -> new FieldText(Script.RUNNER_FIELD, script))
                .stream())
        .toList();
  }

  private static AlertDetail.Step step(AlertPreview.Step step, Map<String, CommandSpec> commands) {
    Route route = step.firing().route();
    return new AlertDetail.Step(
        route.action(),
        route.command(),
        when(step),
        step.firing().fallback().map(fallback -> fallback.route().action()).orElse(null),
        fields(step.firing(), commands),
        fields(step.recovery(), commands));
  }

  private static String when(AlertPreview.Step step) {
    Assignment assignment = step.assignment();
    int first = Math.max(assignment.from(), 1);
    String firings = first == 1 ? "every firing" : "from firing " + first + " on";
    if (assignment.to() >= first) {
      firings =
          assignment.to() == first
              ? "firing " + first
              : "firings " + first + " to " + assignment.to();
    }
    return (step.isDefault() ? "when no other action applies" : firings)
        + (assignment.after().isZero()
            ? ""
            : ", once unacknowledged for " + Durations.format(assignment.after()))
        + (assignment.threshold().isZero()
            ? ""
            : ", at most every " + Durations.format(assignment.threshold()));
  }

  private static String describe(Schedule schedule) {
    String slots =
        schedule.slots().stream().map(AlertDetails::describe).collect(Collectors.joining("; "));
    return slots
        + (schedule.calendar().name().isEmpty()
            ? ""
            : ", with the special days of " + Names.quote(schedule.calendar().name()));
  }

  private static String describe(Schedule.Slot slot) {
    String days =
        slot.days().size() == DayOfWeek.values().length
            ? "every day"
            : slot.days().stream().sorted().map(Names::of).collect(Collectors.joining(", "));
    Hours hours = slot.hours();
    return hours.from().equals(hours.to())
        ? days
        : days + " from " + hours.from() + " until " + hours.to();
  }
}
