package org.tocsin.command.mail;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Failures;

/**
 * Keeps one send to its time limit. Name look-ups and sockets ignore an interrupt, and a server can
 * stretch any read time-out by dripping. So the work runs on a thread of its own, and whatever it
 * has opened is closed under it.
 */
final class Attempt {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);

  private final Server server;
  private final List<Closeable> resources = new ArrayList<>();
  private final List<String> secrets = new CopyOnWriteArrayList<>();
  private boolean over;
  private volatile boolean handedOver;
  private volatile String activity = "preparing the mail";

  /** The blocking part of a send. */
  interface Work {
    Result perform(Attempt attempt) throws InterruptedException;
  }

  Attempt(Server server) {
    this.server = server;
  }

  Result run(Work work, Duration limit) throws InterruptedException {
    FutureTask<Result> task = new FutureTask<>(() -> work.perform(this));
    Thread worker = new Thread(task, "tocsin-mail-" + server);
    worker.setDaemon(true);
    // Jakarta Mail finds its providers and content handlers through this loader.
    worker.setContextClassLoader(Attempt.class.getClassLoader());
    worker.start();
    String failure;
    try {
      return task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      failure = "timed out after " + limit.toMillis() + " ms while " + activity;
    } catch (ExecutionException e) {
      failure = Failures.describe(e);
    } finally {
      task.cancel(true);
      end();
    }
    return failed(failure);
  }

  /** Has a resource closed when the attempt ends, or now if it has. */
  synchronized <T extends Closeable> T own(T resource) throws IOException {
    if (over) {
      resource.close();
      throw new IOException("abandoned");
    }
    resources.add(resource);
    return resource;
  }

  /** Notes what a time-out would now be about, such as "connecting". */
  void doing(String next) {
    activity = next;
  }

  /** Notes that the mail is about to be complete, after which the server may have it. */
  void handingOver() {
    handedOver = true;
    activity = "waiting for the server to confirm the mail";
  }

  /** Returns the result of a failure that came without a verdict from the server. */
  Result failed(String cause) {
    String detail = redact(server + ": " + cause);
    return Result.down(handedOver ? Outcome.unknown(detail) : Outcome.retryLater(detail));
  }

  /** Returns a secret, after noting it for {@link #redact}. */
  String secret(String secret) {
    if (!secret.isEmpty()) {
      secrets.add(secret);
    }
    return secret;
  }

  /** Makes a peer's words one line, without any secret that it may have repeated. */
  String redact(String text) {
    String clean = text;
    for (String secret : secrets) {
      clean = clean.replace(secret, "********");
    }
    return clean.replaceAll("[\\s\\p{Cc}]+", " ").strip();
  }

  private synchronized void end() {
    over = true;
    for (Closeable resource : resources) {
      try {
        resource.close();
      } catch (IOException e) {
        LOG.debug("Cannot close a connection of an attempt for {}", server, e);
      }
    }
  }
}
