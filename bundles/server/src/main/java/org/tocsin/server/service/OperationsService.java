package org.tocsin.server.service;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.tocsin.access.NamedTokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.Credentials;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.Editing;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Monitoring;
import org.tocsin.server.operations.OperationException;
import org.tocsin.server.operations.Operations;
import org.tocsin.server.operations.SelfMonitoring;
import org.tocsin.server.operations.ServerStatus;

/**
 * The {@link Operations}. As a service it acts for the server itself; {@link #as} gives a user's
 * share of it.
 */
@Component(immediate = true)
public final class OperationsService implements Operations, NamedTokens {
  private final Parts parts;
  private final Shared shared;
  private final Backend backend;

  /** What is the same for all users. */
  private record Shared(
      Keyring keyring,
      Semaphore backtest,
      List<Input> inputs,
      AtomicReference<@Nullable SelfMonitoring> selfMonitoring) {}

  @Activate
  public OperationsService(@Reference Parts parts) {
    this(
        new Backend(parts, User.administrator("tocsin")),
        new Shared(
            new Keyring(parts),
            new Semaphore(1),
            new CopyOnWriteArrayList<>(),
            new AtomicReference<>()));
  }

  private OperationsService(Backend backend, Shared shared) {
    this.backend = backend;
    this.shared = shared;
    parts = backend.parts();
  }

  /** Starts to follow the tokens in the store. */
  @Activate
  public void start() {
    shared.keyring().start();
  }

  @Deactivate
  public void stop() {
    shared.keyring().close();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addInput(Input input) {
    shared.inputs().add(input);
  }

  void removeInput(Input input) {
    shared.inputs().remove(input);
  }

  /** Takes the source of the metrics, the monitoring faults and word of a stall. */
  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  public void setSelfMonitoring(SelfMonitoring monitoring) {
    shared.selfMonitoring().set(monitoring);
  }

  void unsetSelfMonitoring(SelfMonitoring monitoring) {
    shared.selfMonitoring().compareAndSet(monitoring, null);
  }

  @Override
  public Optional<User> holderOf(String token) throws UnavailableException {
    return shared.keyring().holderOf(token);
  }

  @Override
  public Operations as(User user) {
    return Guard.of(
        Operations.class, new OperationsService(new Backend(parts, user), shared), user);
  }

  @Override
  public Optional<String> notReady() {
    return parts.engine().notReady().or(() -> selfMonitoring().flatMap(SelfMonitoring::stall));
  }

  @Override
  public ZoneId zone() {
    return parts.zone();
  }

  @Override
  public ServerStatus status() {
    return new Overview(backend)
        .status(notReady(), selfMonitoring().map(SelfMonitoring::faults).orElse(List.of()));
  }

  @Override
  public List<Input.Report> inputs() {
    return shared.inputs().stream()
        .map(Input::report)
        .sorted(Comparator.comparing(Input.Report::name))
        .toList();
  }

  @Override
  public String metrics() {
    return selfMonitoring()
        .map(SelfMonitoring::metrics)
        .orElseThrow(
            () ->
                new OperationException(
                    OperationException.Reason.UNAVAILABLE, "the server is starting"));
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
    return new BacktestService(backend, shared.backtest());
  }

  @Override
  public Credentials credentials() {
    return new CredentialService(backend, shared.keyring());
  }

  private Optional<SelfMonitoring> selfMonitoring() {
    return Optional.ofNullable(shared.selfMonitoring().get());
  }
}
