package org.tocsin.listener;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.command.support.Failures;

/**
 * Carries occurrences to the intake, in order. Those that arrive during one commit share the next.
 * While the intake is unavailable they wait, in bounded memory.
 */
public final class Conveyor implements AutoCloseable {
  /** The heap that waiting occurrences may hold. */
  public static final int CAPACITY = 16 << 20;

  private static final int MAX_BATCH = 2_000;
  private static final Duration RETRY = Duration.ofMillis(500);

  /**
   * An occurrence on its way.
   *
   * @param bytes about how much heap it holds
   * @param whenStored runs after the commit, in the conveyor's thread
   */
  public record Item(Occurrence occurrence, int bytes, Runnable whenStored) {}

  /** Learns of occurrences that were taken on and will never be stored. */
  @FunctionalInterface
  public interface Losses {
    void lost(int count, String reason);
  }

  private final Intake intake;
  private final Losses losses;
  private final Deque<Item> waiting = new ArrayDeque<>();
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Thread carrier;
  private long held;

  /** Starts the thread that calls the intake. */
  public Conveyor(String name, Intake intake, Losses losses) {
    this.intake = intake;
    this.losses = losses;
    carrier = Threads.start(name + "-conveyor", this::carryAll);
  }

  /** Takes an item from a sender that cannot be slowed down. Returns false if there is no room. */
  public synchronized boolean offer(Item item) {
    if (isClosed() || held + item.bytes() > CAPACITY) {
      return false;
    }
    held += item.bytes();
    waiting.add(item);
    if (waiting.size() == 1) {
      notifyAll();
    }
    return true;
  }

  /**
   * Takes an item from a sender that can wait, which leaves half of the room to those that cannot.
   * Returns false if the conveyor closes first.
   */
  public synchronized boolean put(Item item) {
    try {
      while (!isClosed() && held + item.bytes() > CAPACITY / 2) {
        wait();
      }
      return offer(item);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean isClosed() {
    return stop.getCount() == 0;
  }

  private void carryAll() {
    try {
      for (List<Item> batch = next(); !batch.isEmpty(); batch = next()) {
        try {
          store(batch.stream().map(Item::occurrence).toList());
          batch.forEach(item -> item.whenStored().run());
        } catch (UnavailableException | RuntimeException e) {
          losses.lost(batch.size(), Failures.describe(e));
        }
        release(batch);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Tries until the intake takes the batch, or the conveyor is closed. */
  private void store(List<Occurrence> batch) throws UnavailableException {
    while (true) {
      try {
        intake.report(batch);
        return;
      } catch (UnavailableException e) {
        if (Threads.isSignalled(stop, RETRY)) {
          throw e;
        }
      }
    }
  }

  private synchronized List<Item> next() throws InterruptedException {
    while (waiting.isEmpty() && !isClosed()) {
      wait();
    }
    List<Item> batch = new ArrayList<>();
    while (!waiting.isEmpty() && batch.size() < MAX_BATCH) {
      batch.add(waiting.remove());
    }
    return batch;
  }

  private synchronized void release(List<Item> batch) {
    held -= batch.stream().mapToLong(Item::bytes).sum();
    notifyAll();
  }

  /** Gives what is still waiting one last try. */
  @Override
  public void close() {
    synchronized (this) {
      stop.countDown();
      notifyAll();
    }
    Threads.awaitEnd(carrier);
  }
}
