package org.tocsin.server.service;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.config.Catalog;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.message.Draft;
import org.tocsin.core.replay.Backtest;
import org.tocsin.core.replay.Past;
import org.tocsin.core.replay.Study;
import org.tocsin.core.state.Entry;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.server.operations.Backtests;
import org.tocsin.server.operations.OperationException;
import org.tocsin.store.Store;

/**
 * The {@link Backtests}. It never touches the engine's thread, and as only one runs, it takes at
 * most one core and one of the store's readers.
 */
final class BacktestService implements Backtests {
  private static final int VALUES_PER_SLICE = 200_000;
  private static final int EVENTS_PER_SLICE = 200;
  private static final long REPORT_GAP_MILLIS = 200;

  private final Backend backend;
  private final Semaphore turn;

  /** All users share the one permit of the semaphore. */
  BacktestService(Backend backend, Semaphore turn) {
    this.backend = backend;
    this.turn = turn;
  }

  @Override
  public Study run(Request request, Listener listener) {
    if (request.draft() instanceof Draft.At) {
      backend.user().require(Role.ADMINISTRATOR);
    }
    if (request.draft() != null) {
      backend.sight().requireAllGroups("run a draft, whose rules can read any agent");
    }
    if (request.from() != null && request.to() != null && request.from().isAfter(request.to())) {
      throw Backend.invalid("the period starts after it ends");
    }
    if (!turn.tryAcquire()) {
      throw new OperationException(
          OperationException.Reason.UNAVAILABLE,
          "another backtest is running, and only one may at a time");
    }
    try {
      Backtest.Plan plan = plan(request);
      Backtest.Watcher watcher = new Pace(backend.parts().clock(), listener);
      return backend
          .read(store -> Backtest.run(plan, store.load(), new StoredPast(store), watcher))
          .orElseThrow(() -> Backend.notFound(nothingStored(request)));
    } finally {
      turn.release();
    }
  }

  private Backtest.Plan plan(Request request) {
    Catalog live = backend.catalog();
    Draft draft = request.draft();
    return new Backtest.Plan(
        live.definitions(),
        draft == null ? null : definitions(draft, live),
        new Selection(request.agent(), request.module(), Glob.ALL, backend.agentsInSight()),
        possible(request.from()),
        possible(request.to()),
        request.draws());
  }

  /** An error that the draft provokes in a live definition may quote one of its secrets. */
  private Definitions definitions(Draft draft, Catalog live) {
    try {
      return backend.attempt(() -> Overlay.load(draft, live));
    } catch (OperationException e) {
      if (backend.user().administers() || !(draft instanceof Draft.Of text)) {
        throw e;
      }
      String own = text.file().name() + ":";
      throw Backend.invalid(
          String.valueOf(e.getMessage())
              .lines()
              .map(
                  error ->
                      error.startsWith(own) ? error : "the draft makes a live definition wrong")
              .distinct()
              .collect(Collectors.joining("\n")));
    }
  }

  /** Every module would go unknown in the future, and timers would run there without end. */
  private @Nullable Instant possible(@Nullable Instant time) {
    Instant now = backend.parts().clock().instant();
    if (time == null) {
      return null;
    }
    return time.isAfter(now) ? now : time.isBefore(Instant.EPOCH) ? Instant.EPOCH : time;
  }

  private static String nothingStored(Request request) {
    boolean bounded = request.from() != null || request.to() != null;
    return "no history is stored for "
        + request.agent()
        + "/"
        + request.module()
        + (bounded ? " in that period" : "");
  }

  /** Passes on a few of the steps each second. */
  private static final class Pace implements Backtest.Watcher {
    private final InstantSource clock;
    private final Listener listener;
    private final long start;
    private long last;

    Pace(InstantSource clock, Listener listener) {
      this.clock = clock;
      this.listener = listener;
      start = clock.millis();
      last = start - REPORT_GAP_MILLIS;
    }

    @Override
    public boolean goesOn(double share) {
      long now = clock.millis();
      if (Thread.currentThread().isInterrupted()) {
        return false;
      }
      if (Math.abs(now - last) < REPORT_GAP_MILLIS) {
        return true;
      }
      last = now;
      return listener.stillWaits(Duration.ofMillis(now - start), share);
    }
  }

  /** Each slice is a transaction of its own, so no snapshot is held while one is evaluated. */
  private record StoredPast(Store store) implements Past {
    @Override
    public List<Entry> values(Set<Integer> modules, long from, long to) {
      return store.history().earliest(modules, from, to, VALUES_PER_SLICE);
    }

    @Override
    public List<Arrival> events(long afterId, long from, long to) {
      return store.logs().arrivals(afterId, from, to, EVENTS_PER_SLICE);
    }

    @Override
    public OptionalLong lastEvent() {
      return store.logs().lastArrival();
    }
  }
}
