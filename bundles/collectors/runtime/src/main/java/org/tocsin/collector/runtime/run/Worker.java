package org.tocsin.collector.runtime.run;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.tocsin.command.support.Failures;
import org.tocsin.core.text.Durations;

/** The one thread on which a Collector's code runs, so that one that hangs costs no more. */
final class Worker {
  /** How long a call that was interrupted may take to return before it counts as hanging. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final ExecutorService thread;
  private volatile @Nullable Future<?> latest;
  private @Nullable Future<?> abandoned;

  Worker(String name, @Nullable ClassLoader loader) {
    thread =
        Executors.newSingleThreadExecutor(
            task -> {
              Thread made = new Thread(task, name);
              made.setDaemon(true);
              made.setContextClassLoader(loader);
              return made;
            });
  }

  /** Runs a call, and interrupts it at a limit. An exception says why it did not end well. */
  void call(Callable<?> call, Duration limit) throws IOException, InterruptedException {
    try {
      awaitAbandoned();
      Future<?> running = thread.submit(call);
      latest = running;
      try {
        running.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        running.cancel(true);
        // A cancelled task counts as done at once; this one is done when the thread is free.
        abandoned = thread.submit(() -> {});
        throw new IOException("interrupted at its time limit of " + Durations.format(limit));
      }
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      String kind = cause instanceof Error ? cause.getClass().getSimpleName() + ": " : "";
      throw new IOException(kind + Failures.describe(cause), cause);
    } catch (CancellationException | RejectedExecutionException e) {
      throw new IOException("stopped", e);
    }
  }

  private void awaitAbandoned() throws IOException, InterruptedException, ExecutionException {
    try {
      if (abandoned != null) {
        abandoned.get(GRACE.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (TimeoutException e) {
      throw new IOException("hangs: a collection that was interrupted has not returned");
    }
  }

  /** Interrupts the current call, and ends the thread after a last one. It does not wait. */
  synchronized void stop(Runnable last) {
    if (!thread.isShutdown()) {
      thread.execute(last);
      thread.shutdown();
    }
    Future<?> running = latest;
    if (running != null) {
      running.cancel(true);
    }
  }
}
