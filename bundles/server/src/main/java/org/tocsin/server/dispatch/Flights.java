package org.tocsin.server.dispatch;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.Draft;

/** The sends that have been started, and whose outcome the dispatcher has not yet taken. */
final class Flights {
  private final Channels channels;
  private final Charts charts;
  private final BiConsumer<Send, Outcome> report;
  private final Map<Send, Flight> flights = new HashMap<>();

  /** Takes whom to tell of each outcome, which happens on any thread. */
  Flights(Channels channels, Charts charts, BiConsumer<Send, Outcome> report) {
    this.channels = channels;
    this.charts = charts;
    this.report = report;
  }

  int size() {
    return flights.size();
  }

  /** Starts a send. Its outcome is reported even if it cannot start. */
  void start(Send send) {
    CompletableFuture<Outcome> attempt = attempt(send);
    CompletableFuture<Void> reported =
        attempt
            .exceptionally(failure -> Outcome.unknown("the attempt failed: " + failure))
            .thenAccept(outcome -> report.accept(send, outcome));
    flights.put(send, new Flight(attempt, reported));
  }

  /** Forgets a send whose outcome was reported, and returns false if it had been abandoned. */
  boolean land(Send send) {
    return flights.remove(send) != null;
  }

  /** Waits until all are reported, but no longer than a limit. It wakes once, not for each. */
  void awaitAll(Duration limit) throws InterruptedException {
    try {
      CompletableFuture.allOf(
              flights.values().stream().map(Flight::reported).toArray(CompletableFuture<?>[]::new))
          .get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException unfinished) {
      // The rest are reported in their own time.
    }
  }

  /** Interrupts all, and forgets them. */
  void abandonAll() {
    flights.values().forEach(flight -> flight.attempt().complete(Outcome.unknown("abandoned")));
    flights.clear();
  }

  private CompletableFuture<Outcome> attempt(Send send) {
    try {
      Optional<Outlet> outlet = channels.forAttempt(send.command);
      return outlet.isPresent()
          ? outlet.get().attempt(send.consignment(new Draft(send.first(), send.command), charts))
          : CompletableFuture.completedFuture(
              Outcome.retryLater("the Command was being withdrawn"));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  private record Flight(CompletableFuture<Outcome> attempt, CompletableFuture<Void> reported) {}
}
