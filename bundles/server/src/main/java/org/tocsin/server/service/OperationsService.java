package org.tocsin.server.service;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.tocsin.api.intake.Input;
import org.tocsin.core.evaluator.Views;
import org.tocsin.core.view.Census;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.OperationException;
import org.tocsin.server.operations.Operations;
import org.tocsin.server.operations.ServerStatus;
import org.tocsin.store.Progress;

/** The {@link Operations}. */
@Component
public final class OperationsService implements Operations {
  private final Parts parts;
  private final Backend backend;
  private final Backtests backtests;

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private final List<Input> inputs = new CopyOnWriteArrayList<>();

  @Activate
  public OperationsService(@Reference Parts parts) {
    this.parts = parts;
    backend = new Backend(parts);
    backtests = new BacktestService(backend);
  }

  @Override
  public Optional<String> notReady() {
    return parts.engine().notReady();
  }

  @Override
  public ZoneId zone() {
    return parts.zone();
  }

  @Override
  public ServerStatus status() {
    Parts.Tally tally = parts.tally();
    Optional<Census> census = ifAvailable(() -> backend.view(Views::census));
    return new ServerStatus(
        tally.version(),
        tally.started(),
        notReady().orElse(null),
        parts.store().description(),
        census.orElse(new Census(0, 0, 0, 0)),
        tally.accepted().sum(),
        tally.rejected().sum(),
        parts.dispatcher().pending(),
        census
            .flatMap(
                ready ->
                    ifAvailable(() -> backend.read(store -> store.outbox().count(Progress.FAILED))))
            .orElse(null),
        missingCommands(),
        parts.files().errors());
  }

  @Override
  public List<Input.Report> inputs() {
    return inputs.stream()
        .map(Input::report)
        .sorted(Comparator.comparing(Input.Report::name))
        .toList();
  }

  @Override
  public Monitoring monitoring() {
    return new MonitoringService(backend);
  }

  @Override
  public Deliveries deliveries() {
    return new DeliveryService(backend);
  }

  @Override
  public Editing definitions() {
    return new EditingService(backend);
  }

  @Override
  public Logs logs() {
    return new LogService(backend);
  }

  @Override
  public Backtests backtests() {
    return backtests;
  }

  private List<String> missingCommands() {
    return parts.engine().catalog().stream()
        .flatMap(catalog -> catalog.definitions().actions().values().stream())
        .map(action -> action.route().provider())
        .distinct()
        .filter(name -> parts.channels().find(name).isEmpty())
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
