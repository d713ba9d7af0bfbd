package org.tocsin.collector.runtime.run;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.core.message.Escapes;

/** Has an agent collect at once and then at its interval, and hands each batch to a sink. */
public final class Runner implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Runner.class);
  private static final long RETRY_NANOS = Duration.ofSeconds(2).toNanos();
  private static final int MAX_TROUBLE_LENGTH = 500;

  private final Agent agent;
  private final Sink sink;
  private final String name;
  private final Thread thread;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final AtomicLong collections = new AtomicLong();
  private final AtomicLong failures = new AtomicLong();
  private volatile String collecting = "";
  private volatile String delivering = "";

  private Runner(Agent agent, Sink sink) {
    this.agent = agent;
    this.sink = sink;
    name = agent.configuration().name();
    thread = new Thread(this::run, "tocsin-agent-" + name);
    thread.setDaemon(true);
  }

  /** Starts to run an agent, and closes it in the end. */
  public static Runner start(Agent agent, Sink sink) {
    Runner runner = new Runner(agent, sink);
    runner.thread.start();
    return runner;
  }

  /** Counts the collections that have ended, well or not. */
  public long collections() {
    return collections.get();
  }

  public long failures() {
    return failures.get();
  }

  /** Says what is wrong just now, or returns the empty string. */
  public String trouble() {
    String first = collecting;
    return first.isEmpty() ? delivering : first;
  }

  private void run() {
    long interval = agent.configuration().timing().collections().toNanos();
    long due = System.nanoTime();
    try {
      while (!stopped.await(Math.min(due - System.nanoTime(), RETRY_NANOS), TimeUnit.NANOSECONDS)) {
        if (System.nanoTime() - due >= 0) {
          collect();
          // Collections that were missed are skipped, not made up for.
          due += interval * (1 + (System.nanoTime() - due) / interval);
        } else if (!delivering.isEmpty()) {
          deliver(sink::retry);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void collect() throws InterruptedException {
    Agent.Collected collected = agent.collect();
    Batch batch = collected.batch();
    if (batch.samples() > 0 || !batch.alarms().isEmpty()) {
      deliver(() -> sink.accept(batch));
    }
    if (stopped.getCount() > 0) {
      collecting = noted(collecting, collected.failure().map(Runner::words).orElse(""), "collect");
      collected.failure().ifPresent(failure -> LOG.debug("{}: in full", name, failure));
      failures.addAndGet(collected.failure().isPresent() ? 1 : 0);
      collections.incrementAndGet();
    }
  }

  private void deliver(Delivery delivery) {
    try {
      delivery.run();
      delivering = noted(delivering, "", "deliver");
    } catch (IOException | RuntimeException e) {
      delivering = noted(delivering, words(e), "deliver");
    }
  }

  /** Logs a trouble when it starts, changes or ends. */
  private String noted(String before, String now, String verb) {
    if (!now.equals(before)) {
      if (now.isEmpty()) {
        LOG.info("{}: can {} again", name, verb);
      } else {
        LOG.warn("{}: cannot {}: {}", name, verb, now);
      }
    }
    return now;
  }

  private static String words(Exception failure) {
    String words = Escapes.line(requireNonNullElse(failure.getMessage(), failure.toString()));
    return words.substring(0, Math.min(words.length(), MAX_TROUBLE_LENGTH));
  }

  /** Stops, without waiting. What a collection under way has found still goes to the sink. */
  @Override
  public void close() {
    stopped.countDown();
    agent.close();
  }

  /** Waits, once closed, until the sink has been called for the last time. */
  public void await(Duration limit) throws InterruptedException {
    thread.join(limit.toMillis());
  }

  private interface Delivery {
    void run() throws IOException;
  }
}
