package org.tocsin.command.webhook;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The connections that wait to be used again. */
final class IdleConnections implements AutoCloseable {
  /** Firewalls forget idle connections in silence, and a request on one would wait in vain. */
  private static final Duration MAX_IDLE = Duration.ofSeconds(30);

  private final Map<Origin, Deque<Connection>> idle = new HashMap<>();
  private @Nullable Future<?> sweep;
  private boolean closed;

  /** Returns the one that was used last, so that those which are not needed grow old. */
  synchronized @Nullable Connection take(Origin origin) {
    Deque<Connection> waiting = idle.get(origin);
    Connection connection = waiting == null ? null : waiting.peek();
    return waiting == null || connection == null || isOld(connection) ? null : waiting.pop();
  }

  synchronized void put(Origin origin, Connection connection) {
    if (closed || !connection.isOpen()) {
      connection.close();
      return;
    }
    idle.computeIfAbsent(origin, key -> new ArrayDeque<>()).push(connection);
    if (sweep == null) {
      sweepLater();
    }
  }

  /** Closes all of a server's, once one of them has turned out to be dead. */
  synchronized void drop(Origin origin) {
    Optional.ofNullable(idle.remove(origin)).ifPresent(all -> all.forEach(Connection::close));
  }

  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(idle.keySet()).forEach(this::drop);
    if (sweep != null) {
      sweep.cancel(false);
    }
  }

  private void sweepLater() {
    sweep =
        CompletableFuture.runAsync(
            this::closeOld,
            CompletableFuture.delayedExecutor(
                MAX_IDLE.toSeconds(), TimeUnit.SECONDS, Runnable::run));
  }

  private synchronized void closeOld() {
    for (Deque<Connection> waiting : idle.values()) {
      while (!waiting.isEmpty() && isOld(waiting.getLast())) {
        waiting.removeLast().close();
      }
    }
    idle.values().removeIf(Deque::isEmpty);
    sweep = null;
    if (!idle.isEmpty()) {
      sweepLater();
    }
  }

  private static boolean isOld(Connection connection) {
    return connection.idleTime().compareTo(MAX_IDLE) >= 0;
  }
}
