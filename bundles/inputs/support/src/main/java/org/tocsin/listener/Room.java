package org.tocsin.listener;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.tocsin.api.intake.UnavailableException;

/** Bounds the bytes that concurrent senders hold in memory together. They are served in turn. */
public final class Room {
  private final Semaphore free;
  private final Duration patience;

  /** Creates one in which a sender waits so long for its turn. */
  public Room(int bytes, Duration patience) {
    free = new Semaphore(bytes, true);
    this.patience = patience;
  }

  /** Takes a share, or fails if none comes free in time. A share of nothing never waits. */
  public Share take(int bytes) throws UnavailableException {
    try {
      if (bytes == 0 || free.tryAcquire(bytes, patience.toMillis(), MILLISECONDS)) {
        return () -> free.release(bytes);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new UnavailableException("the server is busy with other senders");
  }

  /** What one sender holds. It is closed once. */
  public interface Share extends AutoCloseable {
    @Override
    void close();
  }
}
