package org.tocsin.server.service;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.tocsin.core.message.Route;
import org.tocsin.core.view.Census;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.OperationException;
import org.tocsin.server.operations.ServerStatus;
import org.tocsin.store.Progress;

/** Makes the {@link ServerStatus}, of as much as a user can see. */
final class Overview {
  private static final Census NOTHING = new Census(0, 0, 0, 0);

  private final Backend backend;
  private final Parts parts;

  Overview(Backend backend) {
    this.backend = backend;
    parts = backend.parts();
  }

  ServerStatus status(Optional<String> notReady, List<String> monitoringFaults) {
    Parts.Tally tally = parts.tally();
    boolean whole = !backend.user().hasGroups();
    // An evaluator that hangs must not hold up the news of it.
    Optional<Census> census =
        notReady.isPresent()
            ? Optional.empty()
            : ifAvailable(
                () ->
                    backend.view(
                        Selection.ALL,
                        (views, seen) -> whole ? views.census() : views.census(seen)));
    return new ServerStatus(
        tally.version(),
        tally.started(),
        notReady.orElse(null),
        parts.store().description(),
        census.orElse(NOTHING),
        whole ? tally.accepted().sum() : 0,
        whole ? tally.rejected().sum() : 0,
        whole
            ? parts.dispatcher().pending()
            : census
                .flatMap(ready -> ifAvailable(() -> count(Progress.PENDING)))
                .orElse(0L)
                .intValue(),
        census.flatMap(ready -> ifAvailable(() -> count(Progress.FAILED))).orElse(null),
        whole ? missingCommands() : List.of(),
        discreet(parts.files().errors()),
        discreet(monitoringFaults),
        whole ? parts.cluster().servers() : List.of());
  }

  private long count(Progress progress) {
    Set<String> agents = backend.agentsInSight();
    return agents == null
        ? backend.read(store -> store.outbox().count(progress))
        : backend.countDeliveries(progress, null, agents);
  }

  /** A complaint about a file may quote a secret in it. */
  private List<String> discreet(List<String> faults) {
    return faults.isEmpty() || backend.user().administers()
        ? faults
        : List.of(faults.size() + ", which an administrator can read");
  }

  private List<String> missingCommands() {
    return parts.engine().catalog().stream()
        .flatMap(CommandViews::routesInUse)
        .map(Route::provider)
        .distinct()
        .filter(name -> parts.channels().outlet(name).isEmpty())
        .sorted()
        .toList();
  }

  private static <T> Optional<T> ifAvailable(Supplier<T> question) {
    try {
      return Optional.of(question.get());
    } catch (OperationException unavailable) {
      return Optional.empty();
    }
  }
}
