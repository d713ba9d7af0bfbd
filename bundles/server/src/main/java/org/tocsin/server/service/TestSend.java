package org.tocsin.server.service;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.config.Catalog;
import org.tocsin.core.definition.Action;
import org.tocsin.core.definition.DefinitionKind;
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
import org.tocsin.server.dispatch.Consignment;
import org.tocsin.server.dispatch.Outlet;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.store.Attempt;

/** Sends a made-up firing straight to a Command, so that an operator sees the peer's own answer. */
final class TestSend {
  private static final String NAME = "tocsin-test";

  private final Backend backend;
  private final Parts parts;

  TestSend(Backend backend) {
    this.backend = backend;
    parts = backend.parts();
  }

  List<Deliveries.Trial> through(String name, Fields fields) {
    Route route = route(name, fields);
    if (!backend.user().administers()) {
      requireAllowed(route, fields);
    }
    Outlet channel =
        parts
            .channels()
            .outlet(route.provider())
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
    backend.audit("try", "Sent a test message through " + name);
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

  /** An operator may try any action as it is defined, and otherwise only what she could define. */
  private void requireAllowed(Route route, Fields fields) {
    Catalog catalog = backend.catalog();
    Exposure exposure = new Exposure(catalog);
    if (!catalog.definitions().routes(route.action()).contains(route)) {
      exposure.requireDefinable(route);
    } else if (!fields.entries().isEmpty()) {
      exposure.requireUsable(route, Wording.NONE);
      exposure.requireOpen(route, fields);
    }
  }

  private Deliveries.Trial attempt(Outlet channel, Draft draft, String recipient) {
    long start = parts.clock().millis();
    Outcome outcome = channel.attempt(new Consignment(draft, recipient, null)).join();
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
    Catalog catalog = backend.catalog();
    Definitions definitions = catalog.definitions();
    Sight sight = backend.sight();
    Predicate<String> isCommand = command -> sight.mayUse(catalog, DefinitionKind.COMMAND, command);
    Predicate<String> isAction = action -> sight.mayUse(catalog, DefinitionKind.ACTION, action);
    Action action = definitions.actions().get(name);
    if (action != null && isAction.test(name) && isCommand.test(action.route().command())) {
      return action.route();
    }
    ScriptCommand script = definitions.commands().get(name);
    if (script != null && isCommand.test(name)) {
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
      definitions.actions().keySet().stream().filter(isAction).forEach(names::add);
      definitions.commands().keySet().stream().filter(isCommand).forEach(names::add);
      names.remove(name);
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
        "a test message from " + backend.userName(),
        Wording.NONE,
        macros);
  }
}
