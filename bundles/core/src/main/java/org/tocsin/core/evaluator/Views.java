package org.tocsin.core.evaluator;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Message;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Assignment;
import org.tocsin.core.definition.Condition;
import org.tocsin.core.definition.Detail;
import org.tocsin.core.definition.ModuleDefinition;
import org.tocsin.core.definition.Observation;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.definition.Status;
import org.tocsin.core.definition.Template;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Acknowledgement;
import org.tocsin.core.state.OpenProblem;
import org.tocsin.core.state.Reading;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertPreview;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Census;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;

/** Looks at the evaluator without changing it. Listings put trouble first, then go by name. */
public final class Views {
  private static final Comparator<LiveModule> BY_NAME =
      Comparator.comparing((LiveModule module) -> module.agent.name)
          .thenComparing(module -> module.name);

  private final Inventory inventory;
  private final Gates gates;
  private final AlertMachine machine;
  private final Notifier notifier;
  private final Timers timers;

  Views(Inventory inventory, Gates gates, AlertMachine machine, Notifier notifier, Timers timers) {
    this.inventory = inventory;
    this.gates = gates;
    this.machine = machine;
    this.notifier = notifier;
    this.timers = timers;
  }

  /** Returns the built-in macros whose names are fixed, in lower case. */
  public static Set<String> macroNames() {
    return MacroTable.names();
  }

  public Census census() {
    return inventory.census();
  }

  /** Counts only what a selection covers. */
  public Census census(Selection selection) {
    return new Census(
        (int) agents(inventory, selection).count(),
        (int) modules(inventory, selection).count(),
        (int) alerts(inventory, selection).count(),
        fired(alerts(inventory, selection)));
  }

  /** Names the agents that belong to one of some groups, as their own or as a secondary one. */
  public Set<String> agentsIn(Set<String> groups) {
    return inventory.agents().stream()
        .map(agent -> agent.name)
        .filter(name -> isIn(name, groups))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Tells whether an agent exists, and belongs to one of some groups. */
  public boolean isIn(String agent, Set<String> groups) {
    LiveAgent found = inventory.agent(agent);
    return found != null && found.definition.groups().stream().anyMatch(groups::contains);
  }

  /** Lists agents; of any status if the set is empty. */
  public Page<AgentView> agents(Glob name, Set<Status> statuses, Paging paging) {
    return agents(new Selection(name, Glob.ALL, Glob.ALL), statuses, paging);
  }

  /** Lists the agents of a selection; of any status if the set is empty. */
  public Page<AgentView> agents(Selection selection, Set<Status> statuses, Paging paging) {
    record Rated(LiveAgent agent, Status status) {}
    Stream<Rated> found =
        agents(inventory, selection)
            .map(agent -> new Rated(agent, agent.worstStatus()))
            .filter(rated -> statuses.isEmpty() || statuses.contains(rated.status()));
    Comparator<Rated> order =
        Comparator.comparing(Rated::status).reversed().thenComparing(rated -> rated.agent().name);
    return Shortlist.page(found, order, paging).map(rated -> view(rated.agent(), rated.status()));
  }

  /** Lists modules; of any status if the set is empty. */
  public Page<ModuleView> modules(Selection selection, Set<Status> statuses, Paging paging) {
    Stream<LiveModule> found =
        modules(inventory, selection)
            .filter(module -> statuses.isEmpty() || statuses.contains(module.status()));
    Comparator<LiveModule> order =
        Comparator.comparing(LiveModule::status).reversed().thenComparing(BY_NAME);
    return Shortlist.page(found, order, paging).map(Views::view);
  }

  /** Lists alerts; in any state if the set is empty. */
  public Page<AlertView> alerts(Selection selection, Set<AlertView.State> states, Paging paging) {
    Stream<LiveAlert> found =
        alerts(inventory, selection)
            .filter(alert -> states.isEmpty() || states.contains(state(alert)));
    Comparator<LiveAlert> order =
        Comparator.comparing(this::state)
            .thenComparing(alert -> alert.template().priority(), Comparator.reverseOrder())
            .thenComparing(alert -> alert.module, BY_NAME);
    return Shortlist.page(found, order, paging).map(this::view);
  }

  /** Returns an alert's effective settings and the notifications that it would cause now. */
  public Optional<AlertPreview> preview(AlertKey key) {
    LiveAlert alert = inventory.alert(key);
    if (alert == null) {
      return Optional.empty();
    }
    Stream<AlertPreview.Step> assigned =
        alert.binding.assignments().stream().map(step -> step(alert, step, false));
    Stream<AlertPreview.Step> byDefault =
        Stream.ofNullable(alert.template().defaultAction())
            .map(action -> step(alert, Assignment.always(action), true));
    return Optional.of(
        new AlertPreview(
            view(alert), alert.template(), Stream.concat(assigned, byDefault).toList()));
  }

  /** Returns the id under which a module's history is stored, and its settings. */
  public Optional<Located> locate(String agent, String module) {
    return Optional.ofNullable(inventory.module(agent, module))
        .map(found -> new Located(found.id, found.definition));
  }

  static Stream<LiveAlert> alerts(Inventory inventory, Selection selection) {
    Stream<LiveModule> wholes =
        agents(inventory, selection)
            .flatMap(agent -> Stream.ofNullable(agent.whole))
            .filter(whole -> selection.module().matches(""));
    Stream<LiveAlert> standalone =
        inventory.standalone().values().stream()
            .filter(
                alert ->
                    selection.covers(alert.module.agent.name)
                        && selection.module().matches(alert.module.name));
    return Stream.concat(
            Stream.concat(modules(inventory, selection), wholes)
                .flatMap(module -> module.alerts.stream()),
            standalone)
        .filter(alert -> selection.template().matches(alert.template().name()));
  }

  static Stream<LiveModule> modules(Inventory inventory, Selection selection) {
    Optional<String> exact = selection.module().exactName();
    return agents(inventory, selection)
        .flatMap(
            agent ->
                exact.isPresent()
                    ? Stream.ofNullable(agent.modules.get(exact.get()))
                    : agent.modules.values().stream()
                        .filter(module -> selection.module().matches(module.name)));
  }

  private static Stream<LiveAgent> agents(Inventory inventory, Selection selection) {
    Optional<String> exact = selection.agent().exactName();
    Stream<LiveAgent> candidates =
        exact.isPresent()
            ? Stream.ofNullable(inventory.agent(exact.get()))
            : inventory.agents().stream();
    return candidates.filter(agent -> selection.covers(agent.name));
  }

  private AlertPreview.Step step(LiveAlert alert, Assignment step, boolean isDefault) {
    Observation seen = alert.module.lastSeen(timers.now());
    Finding finding =
        new Finding(alert, seen, Finding.Result.MATCH, "a preview with " + seen.shown());
    return new AlertPreview.Step(
        new Assignment(
            step.action(), step.from(), step.to(), notifier.threshold(step), step.after()),
        isDefault,
        notifier.preview(finding, step.action(), Message.Kind.FIRED),
        alert.template().counting().recovery()
                && !alert.template().options().contains(Template.Option.SILENT_RECOVERY)
            ? notifier.preview(finding, step.action(), Message.Kind.RECOVERED)
            : null);
  }

  private AlertView.State state(LiveAlert alert) {
    if (alert.state.open() != null) {
      return machine.acknowledgement(alert) == null
          ? AlertView.State.FIRED
          : AlertView.State.ACKNOWLEDGED;
    }
    return matched(alert) == 0 && alert.state.counters().isZero()
        ? AlertView.State.OK
        : AlertView.State.PENDING;
  }

  /** The whole of a grouped correlation counts next to nothing itself, and tells of its groups. */
  private @Nullable String terms(LiveAlert alert) {
    String own = alert.trigger == null ? null : alert.trigger.terms();
    if (!alert.module.agent.name.equals(StandaloneAlert.AGENT)
        || !(alert.template().condition() instanceof Condition.Correlated rule)
        || rule.grouping() == Condition.Grouping.NONE) {
      return own;
    }
    List<LiveAlert> groups =
        inventory.standalone().values().stream()
            .filter(other -> other.template().name().equals(alert.template().name()))
            .filter(other -> !other.equals(alert))
            .toList();
    String counts = "groups being counted: " + groups.size() + ", fired: " + fired(groups.stream());
    return matched(alert) == 0 ? counts : counts + "; outside any group, " + own;
  }

  private AlertView view(LiveAlert alert) {
    OpenProblem open = alert.state.open();
    Acknowledgement given = machine.acknowledgement(alert);
    Hold hold = gates.holding(alert);
    return new AlertView(
        alert.module.agent.name,
        orNull(alert.module.name),
        alert.template().name(),
        state(alert),
        alert.template().priority(),
        matched(alert),
        alert.state.counters().timesFired(),
        alert.module.reading.value(),
        open == null ? null : instant(open.since()),
        open == null ? null : open.problem().code(),
        given == null
            ? null
            : new AlertView.Acknowledged(
                given.who(),
                given.reason(),
                Instant.ofEpochMilli(given.time()),
                instant(given.until())),
        hold == null ? null : hold.reason(),
        alert.trigger == null ? null : alert.trigger.fault(),
        terms(alert),
        alert.flags);
  }

  private static int matched(LiveAlert alert) {
    int hits = alert.state.counters().hits();
    return alert.trigger == null ? hits : alert.trigger.matched().orElse(hits);
  }

  private static AgentView view(LiveAgent agent, Status status) {
    AgentDefinition.Parent parent = agent.definition.parent();
    return new AgentView(
        agent.name,
        orNull(agent.definition.group()),
        status,
        agent.modules.size(),
        fired(agent.alerts()),
        instant(agent.lastContact()),
        parent == null ? null : orNull(parent.agent()),
        agent.definition.logTrend(),
        agent.flags);
  }

  private static ModuleView view(LiveModule module) {
    return new ModuleView(
        module.agent.name,
        module.name,
        ModuleView.variableOf(module.name),
        module.definition.type(),
        module.status(),
        module.reading.value(),
        orNull(module.definition.details().get(Detail.UNIT)),
        instant(module.reading.time()),
        Instant.ofEpochMilli(module.state.since()),
        module.interval() / 1000,
        module.flags);
  }

  private static int fired(Stream<LiveAlert> alerts) {
    return (int) alerts.filter(alert -> alert.state.open() != null).count();
  }

  private static @Nullable Instant instant(long millis) {
    return millis == Reading.NEVER || millis == Timers.NEVER ? null : Instant.ofEpochMilli(millis);
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }

  /** A module's id and settings. */
  public record Located(int id, ModuleDefinition definition) {}
}
