package org.tocsin.server;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.server.service.Parts;
import org.tocsin.store.Cutoffs;
import org.tocsin.store.HistoryStore;
import org.tocsin.store.StandbyException;
import org.tocsin.store.StoreException;

/** The background work: watching the definition files, folding the journal and deleting the old. */
final class Housekeeping implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
  private static final Duration FILE_POLL = Duration.ofMillis(800);
  private static final Duration FILE_SETTLING = FILE_POLL.dividedBy(2);
  private static final Duration STORE_POLL = Duration.ofSeconds(15);

  private final Parts parts;
  private final ScheduledExecutorService fileThread = newThread("tocsin-definition-files");
  private final ScheduledExecutorService storeThread = newThread("tocsin-housekeeping");

  private volatile Retention retention;

  Housekeeping(Parts parts, Retention retention) {
    this.parts = parts;
    this.retention = retention;
  }

  void start() {
    repeat(fileThread, FILE_POLL, this::pollFiles);
    repeat(storeThread, STORE_POLL, this::tidyStore);
  }

  void keep(Retention periods) {
    retention = periods;
  }

  @Override
  public void close() {
    fileThread.shutdown();
    storeThread.shutdown();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The chore logs its own failure.
  private void pollFiles() {
    if (parts.keeper().poll() && !fileThread.isShutdown()) {
      fileThread.schedule(
          guarded(parts.keeper()::poll), FILE_SETTLING.toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  /**
   * Deleting comes first and does not wait for readiness, since it may be what brings that back.
   */
  void tidyStore() {
    boolean more = !parts.engine().isStandby();
    while (more && !storeThread.isShutdown()) {
      long now = parts.clock().millis();
      Cutoffs cutoffs = retention.cutoffs(now);
      more = parts.store().purge(cutoffs);
      if (parts.engine().notReady().isEmpty()) {
        more |= fold(Math.max(now - HistoryStore.MAX_JOURNAL_AGE.toMillis(), cutoffs.history()));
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

  private static ScheduledExecutorService newThread(String name) {
    return Executors.newSingleThreadScheduledExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Shutting the thread down ends the chore.
  private static void repeat(ScheduledExecutorService thread, Duration pause, Runnable chore) {
    thread.scheduleWithFixedDelay(
        guarded(chore), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
  }

  private static Runnable guarded(Runnable chore) {
    return () -> {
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
  }
}
