package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tocsin.access.ForbiddenException;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.TextKind;
import org.tocsin.config.Catalog;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Names;

/**
 * Judges what a route lets those do who are not administrators. It goes by a list of the Commands
 * and fields that are known to only tell people, so whatever is unknown is closed.
 */
record Exposure(Catalog catalog) {
  /** The fields that anyone may fill. Where the rest name a host, that is the Command's setting. */
  private static final Map<String, Set<String>> OPEN_FIELDS =
      Map.of(
          "mail", Set.of("to", "subject", "message", "content_type"),
          "sms", Set.of("to", "message"),
          "jabber", Set.of("nick", "to", "message"),
          "syslog", Set.of("message"),
          "audit", Set.of("message"),
          "event", Set.of("message", "type", "source", "severity", "tags", "comment"),
          "validate-event", Set.of("module"),
          "notify", Set.of("users", "groups", "subject", "message"),
          "webhook", Set.of("message"),
          "snmp-trap", Set.of("message"));

  /** Each action of these names its host, so only an administrator defines one. */
  private static final Set<String> NAMING_A_HOST = Set.of("webhook", "snmp-trap");

  /** A template's fields go to any Command, also to one that is put beside it later. */
  private static final Set<String> PROSE = Set.of("subject", "message", "content_type");

  private static final Pattern ANY_MACRO = Pattern.compile("_\\w+_");
  private static final Pattern AGENT_MACRO = Pattern.compile("(?i)_(agent|address)");
  private static final Pattern FIELD_MACRO = Pattern.compile("(?i)_field\\d+_");
  private static final Pattern ORIGIN = Pattern.compile("[A-Za-z]+://[^/?#]*");

  /** Refuses a route that an operator may not define. */
  void requireDefinable(Route route) {
    requireUsable(route, Wording.NONE);
    if (NAMING_A_HOST.contains(route.command())) {
      throw forAdministrators("define an action of " + Names.quote(route.command()));
    }
    requireOpen(route, route.wording().firing());
    requireOpen(route, route.wording().recovery());
  }

  /** Refuses a route that an operator may not put beside a template's fields. */
  void requireUsable(Route route, Wording template) {
    if (route.script() != null
        || !OPEN_FIELDS.containsKey(route.command())
        || !catalog.sources().commands().containsKey(route.command())) {
      throw forAdministrators(
          "define what leads to a Command that runs a program, writes a file, comes from a third"
              + " party or is not deployed");
    }
    if (hosts(route, template).anyMatch(ANY_MACRO.asPredicate())) {
      throw forAdministrators("define what leads to an action whose host depends on a macro");
    }
  }

  /** Refuses fields that an operator may not give to a route. */
  void requireOpen(Route route, Fields given) {
    List<FieldSpec> declared = declared(route);
    for (Fields.Entry field : given.entries()) {
      String name =
          field.key() instanceof FieldKey.Position at && at.number() <= declared.size()
              ? declared.get(at.number() - 1).name()
              : field.key().spelling();
      requireAmong(open(route), name, field.text());
    }
  }

  /** Refuses the fields of a template, correlation or trap alert that an operator may not write. */
  static void requireProse(Wording wording) {
    Stream.of(wording.firing(), wording.recovery())
        .flatMap(fields -> fields.entries().stream())
        .forEach(field -> requireAmong(PROSE, field.key().spelling(), field.text()));
  }

  /** Tells whether an alert connects to a host that is named after its agent. */
  boolean connectsToAgent(Template template, List<Assignment> steps) {
    return routes(template, steps)
        .flatMap(route -> hosts(route, template.wording()))
        .anyMatch(AGENT_MACRO.asPredicate());
  }

  /** Returns the agents, present and future, for whose names some alert connects to a host. */
  List<AgentSelector> agentsAsHosts() {
    Definitions definitions = catalog.definitions();
    return definitions.alerts().stream()
        .filter(
            rule ->
                connectsToAgent(
                    requireNonNull(definitions.templates().get(rule.template())),
                    rule.assignments()))
        .map(AlertRule::agents)
        .toList();
  }

  /** Returns all that an alert can run: its actions, its default one, and their fallbacks. */
  Stream<Route> routes(Template template, List<Assignment> steps) {
    return Stream.concat(
            steps.stream().map(Assignment::action), Stream.ofNullable(template.defaultAction()))
        .flatMap(action -> catalog.definitions().routes(action).stream());
  }

  static ForbiddenException forAdministrators(String what) {
    return new ForbiddenException("only an administrator may " + what);
  }

  private static void requireAmong(Set<String> open, String name, String text) {
    if (!open.contains(name)) {
      throw forAdministrators(
          "set the field "
              + Names.quote(name)
              + (open.isEmpty()
                  ? ""
                  : "; others may set " + String.join(", ", new TreeSet<>(open))));
    }
    if (FIELD_MACRO.matcher(text).find()) {
      throw forAdministrators("use a macro such as _field1_, which can give a secret field away");
    }
  }

  /** Returns every text that may name the route's host; of a URL, only the part that does. */
  private Stream<String> hosts(Route route, Wording template) {
    List<FieldSpec> declared = declared(route);
    List<String> texts = new ArrayList<>();
    for (int index = 0; index < declared.size(); index++) {
      FieldSpec field = declared.get(index);
      List<FieldKey> keys =
          List.of(new FieldKey.Name(field.name()), new FieldKey.Position(index + 1));
      if (namesHost(field) && !open(route).contains(field.name())) {
        boolean settled =
            !template.overriding() && texts(route.wording().firing(), keys).count() > 0;
        Stream.of(
                route.wording().firing(),
                route.wording().recovery(),
                settled ? Fields.NONE : template.firing(),
                template.recovery())
            .flatMap(fields -> texts(fields, keys))
            .map(text -> ORIGIN.matcher(text).lookingAt() ? origin(text) : text)
            .forEach(texts::add);
      }
    }
    return texts.stream();
  }

  private static Stream<String> texts(Fields fields, List<FieldKey> keys) {
    return keys.stream().flatMap(key -> fields.get(key).stream());
  }

  private static String origin(String url) {
    return ORIGIN.matcher(url).results().findFirst().orElseThrow().group();
  }

  private static boolean namesHost(FieldSpec field) {
    return field.kind() != TextKind.PATH
        && (field.role() == Field.Role.DESTINATION || field.role() == Field.Role.RECIPIENTS);
  }

  private static Set<String> open(Route route) {
    return route.script() == null ? OPEN_FIELDS.getOrDefault(route.command(), Set.of()) : Set.of();
  }

  private List<FieldSpec> declared(Route route) {
    return route.script() == null
        ? catalog
            .sources()
            .commands()
            .getOrDefault(route.command(), CommandSpec.UNDECLARED)
            .fields()
        : route.script().fields();
  }
}
