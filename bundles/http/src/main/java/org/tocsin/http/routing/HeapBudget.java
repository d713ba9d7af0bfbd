package org.tocsin.http.routing;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Bounds the heap that request bodies hold together.
 *
 * <p>A request's need shows only as it is read, so it draws on a pool bit by bit. When the pool is
 * dry, one request at a time may overdraw, up to the limits on a single request. That one never
 * waits for the others, so half-read bodies cannot block each other for good. A small request needs
 * no share, and is never held up by large ones.
 */
public final class HeapBudget {
  private static final int SHARE_BYTES = 128 * 1024;

  private final Semaphore pool;
  private final Semaphore overdraft = new Semaphore(1, true);
  private final Duration patience;

  /** Creates one whose requests wait so long for their turn before they are refused. */
  public HeapBudget(long poolBytes, Duration patience) {
    pool = new Semaphore((int) Math.min(Integer.MAX_VALUE, poolBytes / SHARE_BYTES));
    this.patience = patience;
  }

  Loan open() {
    return new Loan();
  }

  /** What one request holds. */
  final class Loan implements AutoCloseable {
    private long credit = SHARE_BYTES;
    private int shares;
    private boolean overdrawn;

    /** Counts more bytes as held. It may wait, and throws a {@link Refusal} if that is in vain. */
    void draw(long bytes) {
      credit -= bytes;
      while (credit < 0 && !overdrawn) {
        if (pool.tryAcquire()) {
          shares++;
          credit += SHARE_BYTES;
        } else {
          awaitOverdraft();
        }
      }
    }

    private void awaitOverdraft() {
      try {
        overdrawn = overdraft.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      if (!overdrawn) {
        throw Refusal.unavailable("the server is busy with other large requests; send this again");
      }
    }

    @Override
    public void close() {
      pool.release(shares);
      if (overdrawn) {
        overdraft.release();
      }
    }
  }
}
