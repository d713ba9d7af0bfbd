package org.tocsin.server.service;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Message;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Fields;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.server.dispatch.Channels;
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
    return new CommandViews(backend).inSight();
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
  public Retried retry(List<String> ids, boolean force) {
    List<String> skipped = new CopyOnWriteArrayList<>();
    Set<String> agents = backend.agentsInSight();
    int queued =
        backend.attempt(
            () ->
                backend
                    .parts()
                    .dispatcher()
                    .retry(
                        () -> retriable(ids, agents, force, skipped),
                        "queued again by " + backend.userName()));
    if (queued > 0) {
      backend.audit(
          "retry",
          ids.isEmpty()
              ? queued + (queued == 1 ? " undelivered notification" : " undelivered notifications")
              : Backend.enumerate(ids));
    }
    return new Retried(queued, List.copyOf(skipped));
  }

  @Override
  public int cancel(List<String> ids) {
    Set<String> agents = backend.agentsInSight();
    List<String> whole = ids.stream().map(id -> find(id, agents).notification().id()).toList();
    int cancelled =
        backend.attempt(
            () -> backend.parts().dispatcher().cancel(whole, "cancelled by " + backend.userName()));
    if (cancelled > 0) {
      backend.audit("cancel", Backend.enumerate(whole));
    }
    return cancelled;
  }

  @Override
  public List<Trial> sendTest(String name, Fields fields) {
    return new TestSend(backend).through(name, fields);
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
}
