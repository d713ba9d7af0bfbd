package org.tocsin.listener;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** The threads of an input, none of which keeps the JVM alive. */
public final class Threads {
  private static final long PATIENCE_MILLIS = 5_000;

  private Threads() {}

  /** Runs a task in a thread of its own. */
  public static Thread start(String name, Runnable task) {
    Thread thread = new Thread(task, "tocsin-input-" + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Waits a few seconds for a thread that has been told to end, and then interrupts it. */
  public static void awaitEnd(Thread thread) {
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
  }

  /** Waits for a signal to stop, and tells whether it came in time. An interrupt counts as one. */
  public static boolean isSignalled(CountDownLatch stop, Duration wait) {
    try {
      return stop.await(wait.toMillis(), MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
