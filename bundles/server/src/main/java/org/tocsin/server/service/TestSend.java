package org.tocsin.server.service;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Macro;
import org.tocsin.core.message.Notification;
import org.tocsin.core.message.Problem;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.store.Attempt;

/** Sends a made-up firing straight to a Command, so that an operator sees the peer's own answer. */
final class TestSend {
  private static final String NAME = "tocsin-test";

  private final Backend backend;
  private final Parts parts;
  private final String user;

  TestSend(Backend backend, String user) {
    this.backend = backend;
    this.user = user;
    parts = backend.parts();
  }

  List<Deliveries.Trial> through(String name, Fields fields) {
    Route route = route(name, fields);
    Channel channel =
        parts
            .channels()
            .find(route.provider())
            .orElseThrow(
                () ->
                    Backend.conflict(
                        "the Command " + Names.quote(route.provider()) + " is not deployed"));
    List<String> known =
        (route.script() == null ? channel.spec().fields() : route.script().fields())
            .stream().map(FieldSpec::name).toList();
    for (Fields.Entry field : fields.entries()) {
      if (field.key() instanceof FieldKey.Name key && !known.contains(key.spelling())) {
        throw Backend.invalid(
            Names.quote(route.command())
                + " has no field "
                + Names.quote(key.spelling())
                + Names.suggestion(key.spelling(), known));
      }
    }
    backend.audit(user, "try", "Sent a test message through " + name);
    Draft draft =
        new Draft(
            new Notification(
                UUID.randomUUID().toString(),
                decision(),
                List.of(overridden(route, fields, known)),
                null),
            channel.spec());
    return draft.recipients().stream()
        .map(recipient -> attempt(channel, draft, recipient))
        .toList();
  }

  private Deliveries.Trial attempt(Channel channel, Draft draft, String recipient) {
    long start = parts.clock().millis();
    Outcome outcome =
        channel.attempt(draft, () -> draft.message(recipient, chart -> Optional.empty())).join();
    parts
        .channels()
        .contacted(draft.notification().route().command(), outcome, parts.clock().instant());
    Attempt.Step step = Attempt.Step.of(outcome);
    return new Deliveries.Trial(
        draft.destination(recipient),
        step == Attempt.Step.DELIVERED,
        Names.of(step),
        outcome.detail(),
        parts.clock().millis() - start);
  }

  private Route route(String name, Fields fields) {
    Definitions definitions = backend.catalog().definitions();
    Action action = definitions.actions().get(name);
    if (action != null) {
      return action.route();
    }
    ScriptCommand script = definitions.commands().get(name);
    if (script != null) {
      return new Route(
          NAME,
          name,
          script.script(),
          Wording.NONE,
          script.timeLimit(),
          Route.DEFAULT_PATIENCE,
          null);
    }
    Set<String> names = new HashSet<>(parts.channels().known().keySet());
    if (!names.contains(name)) {
      names.addAll(definitions.actions().keySet());
      names.addAll(definitions.commands().keySet());
      throw Backend.notFound(
          "no action or Command is named " + Names.quote(name) + Names.suggestion(name, names));
    }
    return Route.to(NAME, name, fields);
  }

  /**
   * Puts the given fields first, each under its name if it has one, since a name beats a position.
   */
  private static Route overridden(Route route, Fields fields, List<String> names) {
    Stream<Fields.Entry> given =
        fields.entries().stream()
            .map(
                field ->
                    field.key() instanceof FieldKey.Position at && at.number() <= names.size()
                        ? new Fields.Entry(FieldKey.parse(names.get(at.number() - 1)), field.text())
                        : field);
    Fields merged =
        new Fields(Stream.concat(given, route.wording().firing().entries().stream()).toList());
    return new Route(
        route.action(),
        route.command(),
        route.script(),
        new Wording(merged, Fields.NONE),
        route.timeLimit(),
        route.patience(),
        null);
  }

  private Decision decision() {
    Instant now = parts.clock().instant().truncatedTo(ChronoUnit.MILLIS);
    Map<String, String> values =
        Map.of(
            "_agent_",
            NAME,
            "_agentname_",
            NAME,
            "_module_",
            "test",
            "_alert_name_",
            "test",
            "_timestamp_",
            Moments.format(now.toEpochMilli(), parts.zone()));
    List<Macro> macros =
        Views.macroNames().stream()
            .map(
                name ->
                    new Macro(name, values.getOrDefault(name, name.equals("_data_") ? "N/A" : "")))
            .toList();
    return new Decision(
        new AlertKey(NAME, "test", "test"),
        new Problem(UUID.randomUUID().toString()),
        Message.Kind.FIRED,
        now,
        Priority.INFORMATIONAL,
        null,
        1,
        "a test message from " + user,
        Wording.NONE,
        macros);
  }
}
