package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Health;
import org.tocsin.config.Catalog;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Script;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Outlet;
import org.tocsin.server.operations.CommandView;
import org.tocsin.store.Progress;

/** Tells which Commands there are, and how each is doing. */
final class CommandViews {
  private final Backend backend;
  private final Channels channels;

  CommandViews(Backend backend) {
    this.backend = backend;
    channels = backend.parts().channels();
  }

  List<CommandView> inSight() {
    List<CommandView> all = allCommands();
    Set<String> agents = backend.agentsInSight();
    if (agents == null) {
      return all;
    }
    Catalog catalog = backend.catalog();
    return all.stream()
        .filter(command -> backend.sight().mayUse(catalog, DefinitionKind.COMMAND, command.name()))
        .map(command -> narrowed(command, agents))
        .toList();
  }

  /** Leaves out the last contact, which may have been about anyone's alert. */
  private CommandView narrowed(CommandView command, Set<String> agents) {
    return new CommandView(
        command.name(),
        command.description(),
        command.provider(),
        command.health(),
        "",
        null,
        (int) backend.countDeliveries(Progress.PENDING, command.name(), agents),
        command.fields());
  }

  /** Returns the routes of all actions but the stock ones that no alert leads to. */
  static Stream<Route> routesInUse(Catalog catalog) {
    Definitions definitions = catalog.definitions();
    Exposure exposure = new Exposure(catalog);
    Stream<Route> defined =
        catalog.all().stream()
            .filter(
                entry ->
                    entry.kind() == DefinitionKind.ACTION
                        && entry.owner() != Written.Owner.BUILT_IN)
            .flatMap(entry -> definitions.routes(entry.name()).stream());
    Stream<Route> ofAlerts =
        definitions.alerts().stream()
            .flatMap(
                rule ->
                    exposure.routes(
                        requireNonNull(definitions.templates().get(rule.template())),
                        rule.assignments()));
    Stream<Route> ofOthers =
        Stream.concat(definitions.correlations().stream(), definitions.traps().stream())
            .flatMap(alert -> exposure.routes(alert.template(), alert.assignments()));
    return Stream.of(defined, ofAlerts, ofOthers).flatMap(routes -> routes);
  }

  private List<CommandView> allCommands() {
    Map<String, Long> pending =
        backend.attempt(() -> backend.parts().dispatcher().pendingByCommand());
    Optional<Definitions> definitions =
        backend.parts().engine().catalog().map(Catalog::definitions);
    Map<String, ScriptCommand> scripts = definitions.map(Definitions::commands).orElse(Map.of());
    Set<String> names = new TreeSet<>(pending.keySet());
    names.addAll(scripts.keySet());
    channels.known().keySet().stream()
        .filter(name -> channels.outlet(name).isPresent())
        .forEach(names::add);
    backend.parts().engine().catalog().stream()
        .flatMap(CommandViews::routesInUse)
        .forEach(route -> names.add(route.command()));
    return names.stream()
        .map(name -> command(name, scripts.get(name), pending.getOrDefault(name, 0L).intValue()))
        .toList();
  }

  private CommandView command(String name, @Nullable ScriptCommand script, int pending) {
    Outlet channel = channels.outlet(script == null ? name : Script.RUNNER).orElse(null);
    CommandSpec spec = channels.known().get(name);
    String description =
        script != null ? script.description() : spec != null ? spec.description() : "";
    List<FieldSpec> fields =
        script != null ? script.script().fields() : spec != null ? spec.fields() : List.of();
    Optional<Channels.Contact> contact = channels.lastContact(name);
    Instant lastAttempt = contact.map(Channels.Contact::time).orElse(null);
    if (channel == null) {
      return new CommandView(
          name,
          description,
          null,
          CommandView.State.MISSING,
          "its messages wait until its bundle is deployed",
          lastAttempt,
          pending,
          fields);
    }
    // Bad news counts from either side: a connection can be up while every send is refused.
    Optional<Health> tried = contact.map(last -> new Health(last.delivered(), last.detail()));
    Optional<Health> health =
        Stream.concat(channel.health().stream(), tried.stream())
            .min(Comparator.comparing(Health::up));
    CommandView.State state =
        health
            .map(known -> known.up() ? CommandView.State.UP : CommandView.State.DOWN)
            .orElse(CommandView.State.UNTRIED);
    return new CommandView(
        name,
        description,
        channel.provider(),
        state,
        health.map(Health::detail).orElse(""),
        lastAttempt,
        pending,
        fields);
  }
}
