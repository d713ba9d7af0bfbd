package org.tocsin.server.service;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.definition.Status;
import org.tocsin.core.evaluator.Controls;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.Point;
import org.tocsin.core.state.Scope;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertPreview;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.engine.Transaction;
import org.tocsin.server.operations.Account;
import org.tocsin.server.operations.AlertDetail;
import org.tocsin.server.operations.Monitoring;

/** The {@link Monitoring} operations. */
final class MonitoringService implements Monitoring {
  private static final Paging EVERYTHING = new Paging(0, Paging.MAX_LIMIT);
  private static final int MAX_REASON = 1_000;

  private final Backend backend;

  MonitoringService(Backend backend) {
    this.backend = backend;
  }

  @Override
  public Page<AgentView> agents(Glob name, Set<Status> statuses, Paging paging) {
    return backend.view(
        new Selection(name, Glob.ALL, Glob.ALL),
        (views, seen) -> views.agents(seen, statuses, paging));
  }

  @Override
  public Page<ModuleView> modules(Selection selection, Set<Status> statuses, Paging paging) {
    return backend.view(selection, (views, seen) -> views.modules(seen, statuses, paging));
  }

  @Override
  public Page<AlertView> alerts(Selection selection, Set<AlertView.State> states, Paging paging) {
    return backend.view(selection, (views, seen) -> views.alerts(seen, states, paging));
  }

  @Override
  public AlertDetail alert(AlertKey key) {
    AlertPreview preview =
        backend.view(
            Selection.of(key),
            (views, seen) -> {
              Lookups.require(views, seen, Level.ALERT);
              return views.preview(key).orElseThrow();
            });
    return AlertDetails.of(preview, backend.parts().channels().known());
  }

  @Override
  public List<Point> history(String agent, String module, Instant from, Instant to) {
    int id =
        backend.view(
            Selection.of(new AlertKey(agent, module, "")),
            (views, seen) -> {
              Lookups.require(views, seen, Level.MODULE);
              return views.locate(agent, module).orElseThrow().id();
            });
    return backend
        .read(store -> store.history().read(Set.of(id), from.toEpochMilli(), to.toEpochMilli()))
        .getOrDefault(id, List.of());
  }

  @Override
  public List<Account> why(String agent, Glob module, @Nullable Instant at) {
    return new Inquiry(backend, at)
        .about(new Selection(Glob.exactly(agent), module, Glob.ALL, backend.agentsInSight()));
  }

  @Override
  public List<AlertKey> acknowledge(Selection selection, String reason, @Nullable Instant until) {
    if (reason.length() > MAX_REASON) {
      throw Backend.invalid("the reason is longer than " + MAX_REASON + " characters");
    }
    if (until != null && !until.isAfter(backend.parts().clock().instant())) {
      throw Backend.invalid("the end of the acknowledgement is in the past");
    }
    String note =
        (until == null ? "" : " until " + until) + (reason.isEmpty() ? "" : ": " + reason);
    return control(
        "acknowledge",
        selection,
        "is fired",
        note,
        (controls, seen) -> controls.acknowledge(seen, backend.userName(), reason, until));
  }

  @Override
  public AlertKey alertWithCode(String code) {
    Set<String> agents = backend.agentsInSight();
    return backend
        .evaluate(transaction -> transaction.evaluator().controls().findProblem(code))
        .filter(found -> agents == null || agents.contains(found.getKey().agent()))
        .orElseThrow(() -> Backend.notFound("no fired alert has the code " + Names.quote(code)))
        .getKey();
  }

  @Override
  public List<AlertKey> withdrawAcknowledgement(Selection selection) {
    return control(
        "unacknowledge",
        selection,
        "is acknowledged",
        "",
        (controls, seen) -> controls.withdrawAcknowledgement(seen, backend.userName()));
  }

  @Override
  public List<AlertKey> validate(Selection selection) {
    return control(
        "validate",
        selection,
        "is fired or counting",
        "",
        (controls, seen) -> controls.validate(seen, backend.userName()));
  }

  @Override
  public List<String> force(Selection selection) {
    return control(
        "force",
        selection,
        "exists",
        "",
        (controls, seen) -> controls.force(seen, backend.userName()));
  }

  @Override
  public List<Scope> set(Level level, Selection selection, Flag flag, Switch.Position position) {
    return backend.evaluate(
        transaction -> {
          List<Scope> scopes = scopes(transaction, level, seen(selection, transaction), position);
          transaction
              .evaluator()
              .controls()
              .set(scopes.stream().map(scope -> new Switch(scope, flag, position)).toList());
          transaction.audit(
              backend.userName(),
              "set",
              Names.of(flag)
                  + " "
                  + Names.of(position).replace('_', ' ')
                  + " for "
                  + Backend.enumerate(scopes));
          return scopes;
        });
  }

  @Override
  public List<Scope> forget(Selection selection) {
    return backend.evaluate(
        transaction -> {
          Selection seen = seen(selection, transaction);
          Lookups.require(transaction.evaluator().views(), seen, Level.MODULE);
          List<Scope> gone = transaction.evaluator().controls().forget(seen);
          if (gone.isEmpty()) {
            throw Backend.conflict(
                "the agent's definition names these modules; remove them there first");
          }
          transaction.audit(backend.userName(), "forget", Backend.enumerate(gone));
          return gone;
        });
  }

  private <T> List<T> control(
      String operation,
      Selection selection,
      String needed,
      String note,
      BiFunction<Controls, Selection, List<T>> change) {
    return backend.evaluate(
        transaction -> {
          Selection seen = seen(selection, transaction);
          Lookups.require(transaction.evaluator().views(), seen, Level.ALERT);
          List<T> changed = change.apply(transaction.evaluator().controls(), seen);
          if (changed.isEmpty()) {
            throw Backend.notFound(
                "no alert on "
                    + selection.agent()
                    + "/"
                    + selection.module()
                    + " that matches "
                    + needed);
          }
          transaction.audit(backend.userName(), operation, Backend.enumerate(changed) + note);
          return changed;
        });
  }

  private Selection seen(Selection selection, Transaction transaction) {
    return backend.sight().narrow(selection, transaction.evaluator().views());
  }

  private List<Scope> scopes(
      Transaction transaction, Level level, Selection selection, Switch.Position position) {
    if (level == Level.GROUP) {
      return groups(transaction.evaluator().definitions(), selection.agent());
    }
    Views views = transaction.evaluator().views();
    if (level == Level.AGENT && views.agents(selection, Set.of(), Paging.FIRST).total() == 0) {
      // A host that only writes logs is no agent, but correlations count under its name.
      List<Scope> hosts =
          whole(
              views.alerts(selection, Set.of(), EVERYTHING),
              alert -> new Scope.OfAgent(alert.agent()));
      if (!hosts.isEmpty()) {
        return hosts.stream().distinct().toList();
      }
      // Once it is quiet they no longer do, and its flag must still come off.
      Optional<String> host = selection.agent().exactName().filter(selection::covers);
      if (host.isPresent()
          && position != Switch.Position.ON
          && !transaction.evaluator().definitions().correlations().isEmpty()) {
        return List.of(new Scope.OfAgent(host.get()));
      }
    }
    Lookups.require(views, selection, level);
    return switch (level) {
      case MODULE ->
          whole(
              views.modules(selection, Set.of(), EVERYTHING),
              module -> new Scope.OfModule(module.agent(), module.name()));
      case ALERT ->
          whole(
              views.alerts(selection, Set.of(), EVERYTHING),
              alert ->
                  new Scope.OfAlert(
                      new AlertKey(
                          alert.agent(),
                          requireNonNullElse(alert.module(), ""),
                          alert.template())));
      default ->
          whole(
              views.agents(selection, Set.of(), EVERYTHING),
              agent -> new Scope.OfAgent(agent.name()));
    };
  }

  private static <T> List<Scope> whole(Page<T> page, Function<T, Scope> scope) {
    if (page.total() > page.items().size()) {
      throw Backend.invalid(
          "that selects more than "
              + Paging.MAX_LIMIT
              + " things; use a downtime, or set the flag on their agents");
    }
    return page.items().stream().map(scope).toList();
  }

  private List<Scope> groups(Definitions definitions, Glob name) {
    Set<String> all = new TreeSet<>(definitions.groups().keySet());
    definitions.agents().values().stream()
        .map(AgentDefinition::group)
        .filter(group -> !group.isEmpty())
        .forEach(all::add);
    all.removeIf(group -> !backend.sight().hasGroup(group));
    List<Scope> scopes = all.stream().filter(name::matches).<Scope>map(Scope.OfGroup::new).toList();
    if (scopes.isEmpty()) {
      throw Backend.notFound(
          "no group matches "
              + Names.quote(name.toString())
              + Names.suggestion(name.toString(), all));
    }
    return scopes;
  }
}
