package org.tocsin.server.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.config.Catalog;
import org.tocsin.config.Written;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.ScriptCommand;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Fields;
import org.tocsin.core.message.Route;
import org.tocsin.core.message.Script;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Outlet;
import org.tocsin.server.operations.CommandView;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.DeliveryDetail;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.store.Attempt;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;

/** The {@link Deliveries} operations. */
final class DeliveryService implements Deliveries {
  private static final int MIN_ID_LENGTH = 6;

  private final Backend backend;
  private final Channels channels;

  DeliveryService(Backend backend) {
    this.backend = backend;
    channels = backend.parts().channels();
  }

  @Override
  public List<CommandView> commands() {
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
        (int) count(Progress.PENDING, command.name(), agents),
        command.fields());
  }

  /** Counts the notifications about some agents; through any Command, given null. */
  long count(Progress progress, @Nullable String command, Set<String> agents) {
    OutboxStore.Query query = new OutboxStore.Query(progress, command, null, null);
    return backend.read(store -> store.outbox().list(query, agents, new Paging(0, 1))).total();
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
        .flatMap(DeliveryService::routesInUse)
        .forEach(route -> names.add(route.command()));
    return names.stream()
        .map(name -> command(name, scripts.get(name), pending.getOrDefault(name, 0L).intValue()))
        .toList();
  }

  @Override
  public Page<DeliveryView> list(Filter filter, Paging paging) {
    Set<String> agents = backend.agentsInSight();
    OutboxStore.Query query =
        new OutboxStore.Query(filter.progress(), filter.command(), filter.action(), filter.agent());
    Page<Owed> page = backend.read(store -> store.outbox().list(query, agents, paging));
    DeliveryViews views = new DeliveryViews(channels);
    return new Page<>(
        page.items().stream().flatMap(owed -> views.of(owed).stream()).toList(),
        page.offset(),
        page.total());
  }

  @Override
  public DeliveryDetail show(String id) {
    return new DeliveryViews(channels).detail(find(id, backend.agentsInSight()));
  }

  @Override
  public Retried retry(String user, List<String> ids, boolean force) {
    List<String> skipped = new CopyOnWriteArrayList<>();
    Set<String> agents = backend.agentsInSight();
    int queued =
        backend.attempt(
            () ->
                backend
                    .parts()
                    .dispatcher()
                    .retry(
                        () -> retriable(ids, agents, force, skipped), "queued again by " + user));
    if (queued > 0) {
      backend.audit(
          user,
          "retry",
          ids.isEmpty()
              ? queued + (queued == 1 ? " undelivered notification" : " undelivered notifications")
              : Backend.enumerate(ids));
    }
    return new Retried(queued, List.copyOf(skipped));
  }

  @Override
  public int cancel(String user, List<String> ids) {
    Set<String> agents = backend.agentsInSight();
    List<String> whole = ids.stream().map(id -> find(id, agents).notification().id()).toList();
    int cancelled =
        backend.attempt(() -> backend.parts().dispatcher().cancel(whole, "cancelled by " + user));
    if (cancelled > 0) {
      backend.audit(user, "cancel", Backend.enumerate(whole));
    }
    return cancelled;
  }

  @Override
  public List<Trial> sendTest(String user, String name, Fields fields) {
    return new TestSend(backend, user).through(name, fields);
  }

  private List<Owed> retriable(
      List<String> ids, @Nullable Set<String> agents, boolean force, List<String> skipped) {
    OutboxStore outbox = backend.parts().store().outbox();
    Stream<Owed> chosen =
        ids.isEmpty()
            ? Stream.of(Progress.FAILED, Progress.PENDING)
                .flatMap(progress -> outbox.all(progress).stream())
                .filter(owed -> isAbout(agents, owed))
            : ids.stream().map(id -> find(id, agents)).distinct();
    List<Owed> retriable = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (Owed owed :
        chosen
            .sorted(Comparator.comparing(each -> each.notification().decision().time()))
            .toList()) {
      if (owed.progress() == Progress.DELIVERED) {
        lines.add(owed.notification().id() + " has been delivered");
      } else if (!force && isOvertaken(owed, outbox)) {
        lines.add(
            owed.notification().id()
                + " is a firing whose recovery has been delivered; sending it now must be forced");
      } else {
        retriable.add(owed);
      }
    }
    skipped.addAll(lines);
    return retriable;
  }

  /** Tells whether a recipient who lacks a firing has the recovery, and would be left misled. */
  private static boolean isOvertaken(Owed owed, OutboxStore outbox) {
    Decision decision = owed.notification().decision();
    if (decision.kind() != Message.Kind.FIRED || owed.progress() != Progress.FAILED) {
      return false;
    }
    Set<String> told = recipientsWhoHave(owed).collect(Collectors.toSet());
    return outbox.ofProblem(decision.alert(), decision.problem()).stream()
        .filter(other -> other.notification().decision().kind() == Message.Kind.RECOVERED)
        .filter(
            other ->
                other.notification().route().action().equals(owed.notification().route().action()))
        .flatMap(DeliveryService::recipientsWhoHave)
        .anyMatch(recipient -> !told.contains(recipient));
  }

  private static Stream<String> recipientsWhoHave(Owed owed) {
    return owed.attempts().stream()
        .filter(attempt -> attempt.step() == Attempt.Step.DELIVERED)
        .map(Attempt::recipient);
  }

  private static boolean isAbout(@Nullable Set<String> agents, Owed owed) {
    return agents == null || agents.contains(owed.notification().decision().alert().agent());
  }

  private Owed find(String id, @Nullable Set<String> agents) {
    if (!id.matches("[0-9a-fA-F-]{" + MIN_ID_LENGTH + ",36}")) {
      throw Backend.notFound(
          Names.quote(id)
              + " is not a delivery's id, or the first "
              + MIN_ID_LENGTH
              + " or more characters of one");
    }
    List<Owed> found =
        backend.read(store -> store.outbox().withIdPrefix(id.toLowerCase(Locale.ROOT))).stream()
            .filter(owed -> isAbout(agents, owed))
            .toList();
    if (found.size() > 1) {
      throw Backend.invalid("several deliveries' ids start with " + id + "; give more of it");
    }
    return found.stream()
        .findAny()
        .orElseThrow(() -> Backend.notFound("no delivery has the id " + id));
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
