package org.tocsin.server.watch;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.tocsin.core.view.Census;
import org.tocsin.store.OutboxStore.Backlog;

/**
 * The figures that take time to get. Each is empty if it could not be had at the last try.
 *
 * @param lag how long the last probe waited for its commit
 * @param backlog by command, without the notifications about the server's own modules
 */
record Survey(
    Optional<Duration> lag,
    Optional<Census> census,
    Optional<List<Backlog>> backlog,
    Optional<Disk> disk) {

  static final Survey NONE =
      new Survey(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** Returns for how many seconds the oldest pending notification has waited; 0 without one. */
  static double queueAge(Backlog queue, long now) {
    return queue.pending() == 0 ? 0 : Math.max(0, now - queue.oldestPending()) / 1000.0;
  }

  /** The file system that holds the server's state, in bytes. */
  record Disk(long free, long size) {}
}
