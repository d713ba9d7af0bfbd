package org.tocsin.command.sms;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that does one task over and over, with a pause in between. */
final class Routine {
  private static final Logger LOG = LoggerFactory.getLogger(Routine.class);
  private static final int PAUSES_AFTER_A_FAILURE = 30;
  private static final Duration STOP_LIMIT = Duration.ofSeconds(3);

  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread;

  @FunctionalInterface
  interface Task {
    void run() throws InterruptedException;
  }

  private Routine(String name, Duration pause, Task task, Runnable atEnd) {
    thread = new Thread(() -> repeat(task, pause, atEnd), "tocsin-sms-" + name);
    thread.setDaemon(true);
  }

  static Routine start(String name, Duration pause, Task task, Runnable atEnd) {
    Routine routine = new Routine(name, pause, task, atEnd);
    routine.thread.start();
    return routine;
  }

  /** Ends it after the current round, without waiting. */
  void retire() {
    stopping.countDown();
  }

  /** Breaks off the current round, and waits a little for the thread to end. */
  void stop() {
    retire();
    thread.interrupt();
    try {
      thread.join(STOP_LIMIT.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void repeat(Task task, Duration pause, Runnable atEnd) {
    try {
      Duration wait = Duration.ZERO;
      while (!stopping.await(wait.toMillis(), TimeUnit.MILLISECONDS)) {
        wait = attempt(task) ? pause : pause.multipliedBy(PAUSES_AFTER_A_FAILURE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      atEnd.run();
    }
  }

  private static boolean attempt(Task task) throws InterruptedException {
    try {
      task.run();
      return true;
    } catch (RuntimeException e) {
      LOG.error("{} failed, and will try again", Thread.currentThread().getName(), e);
      return false;
    }
  }
}
