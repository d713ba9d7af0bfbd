package org.tocsin.cli.ruletest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tocsin.api.Value;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Script;
import org.tocsin.core.text.Names;

/**
 * A message that a test caused. It holds no secret.
 *
 * @param time to the second
 * @param declared the Command's fields; empty if it is not deployed, so that none can be rendered
 * @param fields the rendered text of those that are set and not secret, by name
 * @param defect why its Command would refuse it
 */
record Sent(
    long time,
    Message.Kind kind,
    String action,
    AlertKey alert,
    String agent,
    String value,
    int timesFired,
    Optional<List<FieldSpec>> declared,
    Map<String, String> fields,
    Optional<String> run,
    Optional<String> defect) {

  static Sent of(Notification notification, Map<String, CommandSpec> deployed) {
    Route route = notification.route();
    Optional<CommandSpec> command = Optional.ofNullable(deployed.get(route.provider()));
    Draft draft = new Draft(notification, command.orElse(CommandSpec.UNDECLARED));
    Message message = draft.message("", chart -> Optional.empty());
    Map<String, String> fields = new LinkedHashMap<>();
    draft.visibleFields().forEach(field -> fields.put(field.name(), field.text()));
    return new Sent(
        wholeSecond(message.time().toEpochMilli()),
        message.kind(),
        route.action(),
        notification.decision().alert(),
        message.agent(),
        message.value().map(Value::asText).orElse(""),
        message.timesFired(),
        Optional.ofNullable(route.script())
            .map(Script::allFields)
            .or(() -> command.map(CommandSpec::fields)),
        fields,
        draft.visibleScript().map(ReadableScript::of),
        draft.defect());
  }

  static long wholeSecond(long time) {
    return time - Math.floorMod(time, 1_000);
  }

  String headline(TestClock clock) {
    return Names.of(kind) + " to " + action + " at " + clock.show(time) + ", for " + alert;
  }

  /** Returns its content, a line for each part. */
  List<String> content() {
    return Stream.concat(
            fields.entrySet().stream()
                .map(field -> field.getKey() + ": " + Wanted.quote(field.getValue())),
            run.map(line -> "run: " + Wanted.quote(line)).stream())
        .toList();
  }
}
