package org.tocsin.server.service;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.text.Glob;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AgentView;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.OperationException;

/** Says which part of a selection names nothing, and what was probably meant. */
final class Lookups {
  private static final Paging CANDIDATES = new Paging(0, 5_000);
  private static final Paging ONE = new Paging(0, 1);

  private Lookups() {}

  /** Returns the failure for the first level, down to the one given, at which nothing matches. */
  static Optional<OperationException> missing(
      Views views, Selection selection, Monitoring.Level level) {
    if (level == Monitoring.Level.ALERT && views.alerts(selection, Set.of(), ONE).total() > 0) {
      // Equations, correlations and trap alerts need no module, and the last two no agent.
      return Optional.empty();
    }
    if (views.agents(selection, Set.of(), ONE).total() == 0) {
      Selection others = new Selection(Glob.ALL, Glob.ALL, Glob.ALL, selection.among());
      return failure(
          "no agent",
          selection.agent(),
          views.agents(others, Set.of(), CANDIDATES).items().stream().map(AgentView::name));
    }
    boolean needsModule =
        level == Monitoring.Level.MODULE
            || (level == Monitoring.Level.ALERT && !selection.module().matches(""));
    if (needsModule && views.modules(selection, Set.of(), ONE).total() == 0) {
      Selection siblings = new Selection(selection.agent(), Glob.ALL, Glob.ALL, selection.among());
      return failure(
          "no module of " + selection.agent(),
          selection.module(),
          views.modules(siblings, Set.of(), CANDIDATES).items().stream().map(ModuleView::name));
    }
    if (level == Monitoring.Level.ALERT) {
      Selection siblings =
          new Selection(selection.agent(), selection.module(), Glob.ALL, selection.among());
      return failure(
          "no alert on " + selection.agent() + "/" + selection.module(),
          selection.template(),
          views.alerts(siblings, Set.of(), CANDIDATES).items().stream().map(AlertView::template));
    }
    return Optional.empty();
  }

  static void require(Views views, Selection selection, Monitoring.Level level) {
    Optional<OperationException> failure = missing(views, selection, level);
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  private static Optional<OperationException> failure(
      String none, Glob wanted, Stream<String> existing) {
    String name = wanted.exactName().orElse(wanted.toString());
    return Optional.of(
        Backend.notFound(
            none + " matches " + Names.quote(name) + Names.suggestion(name, existing.toList())));
  }
}
