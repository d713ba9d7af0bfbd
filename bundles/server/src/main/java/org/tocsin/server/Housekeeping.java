package org.tocsin.server;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.server.service.Parts;
import org.tocsin.store.Cutoffs;
import org.tocsin.store.StandbyException;
import org.tocsin.store.StoreException;

/** The background work: watching the definition files, folding the journal and deleting the old. */
final class Housekeeping implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
  private static final Duration FILE_POLL = Duration.ofMillis(400);
  private static final Duration STORE_POLL = Duration.ofSeconds(15);
  private static final Duration MAX_JOURNAL_AGE = Duration.ofDays(1);

  private final Parts parts;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(
          2,
          work -> {
            Thread thread = new Thread(work, "tocsin-housekeeping");
            thread.setDaemon(true);
            return thread;
          });
  private final List<Future<?>> chores = new ArrayList<>();
  private volatile Retention retention;

  Housekeeping(Parts parts, Retention retention) {
    this.parts = parts;
    this.retention = retention;
  }

  void start() {
    repeat(FILE_POLL, parts.keeper()::poll);
    repeat(STORE_POLL, this::tidyStore);
  }

  void keep(Retention periods) {
    retention = periods;
  }

  @Override
  public void close() {
    chores.forEach(chore -> chore.cancel(false));
    threads.shutdown();
  }

  /**
   * Deleting comes first and does not wait for readiness, since it may be what brings that back.
   */
  void tidyStore() {
    boolean more = !parts.engine().isStandby();
    while (more && !threads.isShutdown()) {
      long now = parts.clock().millis();
      Cutoffs cutoffs = retention.cutoffs(now);
      more = parts.store().purge(cutoffs);
      if (parts.engine().notReady().isEmpty()) {
        more |= fold(Math.max(now - MAX_JOURNAL_AGE.toMillis(), cutoffs.history()));
      }
    }
  }

  /** A fold needs room, so its failure must not end the deleting. */
  private boolean fold(long ifOlderThan) {
    try {
      return parts.store().history().fold(ifOlderThan);
    } catch (StoreException e) {
      LOG.info("Folding the journal will be tried again: {}", e.getMessage());
      return false;
    }
  }

  private void repeat(Duration pause, Runnable chore) {
    Runnable guarded =
        () -> {
          try {
            chore.run();
          } catch (StandbyException e) {
            LOG.debug("Housekeeping is left to the active server");
          } catch (StoreException e) {
            LOG.info("Housekeeping will be tried again: {}", e.getMessage());
          } catch (RuntimeException | StackOverflowError e) {
            LOG.error("Housekeeping failed", e);
          }
        };
    chores.add(
        threads.scheduleWithFixedDelay(
            guarded, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS));
  }
}
