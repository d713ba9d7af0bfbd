package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.ForbiddenException;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Sources;
import org.tocsin.config.Written;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.AgentSelector;
import org.tocsin.core.definition.AlertRule;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.StoredDefinition;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Wording;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Paging;

/**
 * Decides whether an operator may make a change. It judges the definitions as they were and as they
 * would be, not the request, so every way of changing them meets the same rules: an operator may
 * touch only what she could have written herself.
 */
final class EditRights {
  private static final Set<DefinitionKind> FOR_ADMINISTRATORS =
      Set.of(
          DefinitionKind.COMMAND,
          DefinitionKind.POLICY,
          DefinitionKind.GROUP,
          DefinitionKind.TAG,
          DefinitionKind.SERVICE);

  private static final Pattern SUGGESTION = Pattern.compile("; did you mean .*");

  private final Backend backend;
  private final Sight sight;
  private final @Nullable Set<String> agents;

  EditRights(Backend backend) {
    this.backend = backend;
    sight = backend.sight();
    agents = backend.agentsInSight();
  }

  /** Refuses a definition with a secret, which a copy or an edit could move to a visible field. */
  static void requireNoSecret(Catalog catalog, Written entry) {
    if (!catalog.json(entry).equals(entry.json())) {
      throw Exposure.forAdministrators(
          "change, copy or build on the " + entry + ", since it may hold a secret");
    }
  }

  /** Refuses unless the user may replace the stored definitions by these. */
  void check(Catalog before, List<StoredDefinition> stored) throws InvalidDefinitionsException {
    List<StoredDefinition> changed =
        Stream.concat(
                missingFrom(stored, before.sources().stored()),
                missingFrom(before.sources().stored(), stored))
            .toList();
    for (StoredDefinition definition : changed) {
      if (FOR_ADMINISTRATORS.contains(definition.kind())) {
        throw Exposure.forAdministrators("change " + definition.kind().plural());
      }
      // Before the new set is read, since its errors may quote what the old one held.
      before.find(definition.kind(), definition.name()).ifPresent(old -> requireOwn(before, old));
    }
    Catalog after = load(before, stored);
    for (StoredDefinition definition : changed) {
      after.find(definition.kind(), definition.name()).ifPresent(made -> requireOwn(after, made));
      if (definition.kind() == DefinitionKind.AGENT) {
        checkAgent(definition.name(), before, after);
      }
    }
    checkAlerts(before, after);
    checkAlerts(after, before);
  }

  private Catalog load(Catalog before, List<StoredDefinition> stored)
      throws InvalidDefinitionsException {
    try {
      return Catalog.load(
          new Sources(before.sources().files(), stored, before.sources().commands()));
    } catch (InvalidDefinitionsException e) {
      if (agents == null) {
        throw e;
      }
      // What was probably meant may be out of sight.
      throw Backend.invalid(SUGGESTION.matcher(String.join("\n", e.errors())).replaceAll(""));
    }
  }

  private void requireOwn(Catalog catalog, Written entry) {
    requireWithinGroups(entry);
    Definitions definitions = catalog.definitions();
    switch (entry.kind()) {
      case ACTION -> checkAction(catalog, entry.name());
      case TEMPLATE -> checkTemplate(catalog, template(catalog, entry.name()));
      case CORRELATION, TRAP ->
          Stream.concat(definitions.correlations().stream(), definitions.traps().stream())
              .filter(alert -> alert.template().name().equals(entry.name()))
              .forEach(
                  alert -> {
                    Exposure.requireProse(alert.template().wording());
                    checkSteps(catalog, alert.template(), alert.assignments());
                  });
      default -> {}
    }
    requireNoSecret(catalog, entry);
  }

  private void requireWithinGroups(Written entry) {
    if (agents == null) {
      return;
    }
    switch (entry.kind()) {
      case AGENT -> {}
      case ALERT, DOWNTIME -> {
        if (!sight.covers(entry, agents)) {
          throw outsideGroups("name one of them as 'group', or one of their agents as 'agent'");
        }
      }
      case ACTION, TEMPLATE, SPECIAL_DAY -> {
        if (!sight.isOfOwnGroup(entry)) {
          throw outsideGroups("the " + entry + " must have one of them as its 'group'");
        }
      }
      default -> sight.requireAllGroups("change " + entry.kind().plural());
    }
  }

  private void checkAction(Catalog catalog, String name) {
    Exposure exposure = new Exposure(catalog);
    List<Route> routes = catalog.definitions().routes(name);
    exposure.requireDefinable(routes.get(0));
    for (Route route : routes) {
      requireInSight(catalog, DefinitionKind.ACTION, route.action());
      exposure.requireUsable(route, Wording.NONE);
    }
  }

  private void checkTemplate(Catalog catalog, Template template) {
    Exposure.requireProse(template.wording());
    if (template.condition() instanceof Condition.Trend) {
      sight.requireAllGroups("write an equation, which can read any agent");
    }
    Stream.ofNullable(template.defaultAction())
        .forEach(action -> requireInSight(catalog, DefinitionKind.ACTION, action));
    checkSteps(
        catalog,
        template,
        catalog.definitions().alerts().stream()
            .filter(rule -> rule.template().equals(template.name()))
            .flatMap(rule -> rule.assignments().stream())
            .toList());
  }

  /** Checks the alerts that one side has and the other lacks, since their names are not unique. */
  private void checkAlerts(Catalog side, Catalog other) {
    for (AlertRule rule :
        missingFrom(other.definitions().alerts(), side.definitions().alerts()).toList()) {
      if (!isWithinGroups(rule.agents())) {
        throw outsideGroups("the alert covers other agents");
      }
      requireInSight(side, DefinitionKind.TEMPLATE, rule.template());
      side.find(DefinitionKind.TEMPLATE, rule.template())
          .ifPresent(template -> requireNoSecret(side, template));
      rule.assignments()
          .forEach(step -> requireInSight(side, DefinitionKind.ACTION, step.action()));
      checkSteps(side, template(side, rule.template()), rule.assignments());
    }
  }

  private static void checkSteps(Catalog catalog, Template template, List<Assignment> steps) {
    Exposure exposure = new Exposure(catalog);
    exposure
        .routes(template, steps)
        .forEach(route -> exposure.requireUsable(route, template.wording()));
  }

  private void checkAgent(String name, Catalog before, Catalog after) {
    AgentDefinition old = agent(before, name);
    AgentDefinition made = agent(after, name);
    boolean exists =
        backend.view(views -> views.agents(Glob.exactly(name), Set.of(), Paging.FIRST).total() > 0);
    if (agents != null) {
      boolean stays = after.definitions().agents().containsKey(name);
      if ((exists && !agents.contains(name))
          || (stays && made.groups().isEmpty())
          || !Stream.of(old, made)
              .allMatch(side -> sight.user().groups().containsAll(side.groups()))) {
        throw outsideGroups("the agent must belong to them, and to no other");
      }
      String parent = made.parent() == null ? "" : made.parent().agent();
      if (!parent.isEmpty()
          && !Objects.equals(old.parent(), made.parent())
          && !agents.contains(parent)) {
        throw outsideGroups("the parent must belong to one of them");
      }
    }
    if (!MacroData.of(old).equals(MacroData.of(made))) {
      throw Exposure.forAdministrators(
          "change what macros read of an agent or a module, such as an address, a tag or a custom"
              + " field; others may change a description and a unit");
    }
    if (new Exposure(after)
        .agentsAsHosts().stream()
            .anyMatch(
                hosts -> hosts.selects(name, made) && !(exists && hosts.selects(name, old)))) {
      throw Exposure.forAdministrators("add an agent that an alert takes for a host to connect to");
    }
  }

  private boolean isWithinGroups(AgentSelector selector) {
    return agents == null
        || (selector.group() != null && sight.hasGroup(selector.group()))
        || selector.name().exactName().filter(agents::contains).isPresent();
  }

  private void requireInSight(Catalog catalog, DefinitionKind kind, String name) {
    if (!sight.mayUse(catalog, kind, name)
        || (kind == DefinitionKind.ACTION && !mayUseCommandOf(catalog, name))) {
      throw outsideGroups("the " + kind.noun() + " " + Names.quote(name) + " is another's");
    }
  }

  private boolean mayUseCommandOf(Catalog catalog, String action) {
    return sight.mayUse(
        catalog, DefinitionKind.COMMAND, catalog.definitions().routes(action).get(0).command());
  }

  private ForbiddenException outsideGroups(String reason) {
    return new ForbiddenException(
        "the token is limited to the groups %s: %s"
            .formatted(String.join(", ", sight.user().groups()), reason));
  }

  private static Template template(Catalog catalog, String name) {
    return requireNonNull(catalog.definitions().templates().get(name));
  }

  private static AgentDefinition agent(Catalog catalog, String name) {
    return catalog.definitions().agents().getOrDefault(name, AgentDefinition.DISCOVERED);
  }

  private static <T> Stream<T> missingFrom(List<T> these, List<T> all) {
    Set<T> present = new HashSet<>(these);
    return all.stream().filter(item -> !present.contains(item));
  }
}
