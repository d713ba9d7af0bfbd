package org.tocsin.server.cluster;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.store.ClusterStore;
import org.tocsin.store.Errand;
import org.tocsin.store.Reply;
import org.tocsin.store.StoreException;

/**
 * Posts errands and replies, and knows which replies are awaited. One thread does it all, so no
 * caller waits for the database, and no reply overtakes the record of its errand.
 */
final class Errands implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Errands.class);
  private static final Duration STOP_GRACE = Duration.ofSeconds(2);

  private final ClusterStore store;
  private final Map<Long, Awaited> awaited = new HashMap<>();
  private final Map<Long, Reply> unsent = new HashMap<>();
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.MINUTES,
          new LinkedBlockingQueue<>(),
          work -> Cluster.daemon(work, "tocsin-errands"),
          new ThreadPoolExecutor.DiscardPolicy());

  Errands(ClusterStore store) {
    this.store = store;
  }

  /**
   * Asks something of a server. The result fails, with a message for an operator, if the server may
   * have done it but no reply has come within a limit.
   */
  CompletableFuture<Reply> ask(long addressee, Errand errand, Duration limit) {
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    thread.execute(() -> post(addressee, errand, reply));
    return reply.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** Answers an errand, now or as soon as the database is back. */
  void answer(long errand, Reply reply) {
    thread.execute(
        () -> {
          unsent.put(errand, reply);
          sendReplies();
        });
  }

  void received(long errand, Reply reply) {
    thread.execute(
        () -> {
          Awaited asked = awaited.remove(errand);
          if (asked != null) {
            asked.reply().complete(reply);
          }
        });
  }

  /** Takes back the errands that have timed out, or whose addressee is not among those present. */
  void review(Set<Long> present) {
    thread.execute(
        () -> {
          sendReplies();
          for (Awaited asked : List.copyOf(awaited.values())) {
            if (asked.reply().isDone() || !present.contains(asked.addressee())) {
              recall(asked);
            }
          }
        });
  }

  /** Gives the last replies a moment to be posted, so that their messages are not repeated. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      if (!thread.awaitTermination(STOP_GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
        thread.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void post(long addressee, Errand errand, CompletableFuture<Reply> reply) {
    try {
      if (!reply.isDone()) {
        long number = store.post(addressee, errand);
        awaited.put(number, new Awaited(number, addressee, reply));
      }
    } catch (StoreException e) {
      reply.completeExceptionally(e);
    }
  }

  private void recall(Awaited asked) {
    awaited.remove(asked.number());
    try {
      if (store.recall(asked.number())) {
        asked.reply().complete(new Reply.Refused("it has fallen silent"));
      } else {
        asked.reply().completeExceptionally(new StoreException("it fell silent before it replied"));
      }
    } catch (StoreException e) {
      asked.reply().completeExceptionally(e);
    }
  }

  private void sendReplies() {
    try {
      for (Map.Entry<Long, Reply> reply : Map.copyOf(unsent).entrySet()) {
        store.reply(reply.getKey(), reply.getValue());
        unsent.remove(reply.getKey());
      }
    } catch (StoreException e) {
      LOG.debug("A reply to another server has to wait: {}", e.getMessage());
    }
  }

  private record Awaited(long number, long addressee, CompletableFuture<Reply> reply) {}
}
