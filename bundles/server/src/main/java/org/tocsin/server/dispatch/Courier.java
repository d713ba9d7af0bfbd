package org.tocsin.server.dispatch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;
import org.tocsin.core.text.Names;
import org.tocsin.store.OutboxStore;
import org.tocsin.store.Owed;

/**
 * Delivers notifications that the store must play no part in. Order, retries and fallbacks are the
 * {@link Dispatcher}'s, but the only record is the log, and what is pending ends with the process.
 *
 * <p>It never blocks. One thread at a time may call it.
 */
public final class Courier {
  private static final Logger LOG = LoggerFactory.getLogger(Courier.class);

  private final Channels channels;
  private final Worklog worklog = new Worklog();
  private final Set<Handover> handovers = new HashSet<>();
  private final Outbox outbox = new Outbox(worklog, new SplittableRandom(), handovers::remove);
  private final Map<String, Optional<Channel>> providers = new HashMap<>();
  private final Queue<Result> results = new ConcurrentLinkedQueue<>();

  public Courier(Channels channels) {
    this.channels = channels;
  }

  /** Queues a notification for the next {@link #turn}. */
  public void admit(Notification notification, long now) {
    notification
        .routes()
        .forEach(route -> providers.putIfAbsent(route.provider(), Optional.empty()));
    outbox.at(now);
    outbox.admit(List.of(Owed.fresh(notification)));
  }

  /** Takes in the results that have come, and starts the sends that are due. */
  public void turn(long now) {
    outbox.at(now);
    providers.replaceAll(this::follow);
    for (Result result = results.poll(); result != null; result = results.poll()) {
      outbox.finished(result.send(), result.outcome());
    }
    outbox.runFallbacks();
    worklog.flush(this::record);
    for (Send send : outbox.takeSends()) {
      attempt(send)
          .thenAccept(outcome -> results.add(new Result(send, outcome)))
          .exceptionally(
              failure -> {
                results.add(new Result(send, Outcome.unknown("the attempt failed: " + failure)));
                return null;
              });
    }
  }

  /** Tells the outbox if a Command has come, gone or been replaced. */
  private Optional<Channel> follow(String name, Optional<Channel> before) {
    Optional<Channel> current = channels.find(name);
    if (!current.equals(before)) {
      current.ifPresentOrElse(
          channel -> outbox.commandAvailable(channel.spec()), () -> outbox.commandMissing(name));
    }
    return current;
  }

  private CompletableFuture<Outcome> attempt(Send send) {
    Draft draft = new Draft(send.first(), send.command);
    return providers
        .getOrDefault(send.command.name(), Optional.empty())
        .orElseThrow()
        .attempt(draft, () -> send.message(draft, (decision, request) -> Optional.empty()));
  }

  private void record(OutboxStore.Update update) {
    update.written().forEach(written -> Handover.madeBy(written).ifPresent(handovers::add));
    update
        .attempts()
        .forEach(
            attempt ->
                LOG.info(
                    "Without the store, notification {} to '{}': {}: {}",
                    attempt.notification(),
                    attempt.destination(),
                    Names.of(attempt.step()),
                    attempt.detail()));
  }

  private record Result(Send send, Outcome outcome) {}
}
