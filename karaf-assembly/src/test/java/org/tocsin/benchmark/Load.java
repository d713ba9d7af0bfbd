package org.tocsin.benchmark;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;

/** Keeps a workload going on a few connections, until it is closed. */
final class Load implements AutoCloseable {
  private static final int CONNECTIONS = 20;

  /** Enough for the peer to evaluate its rules and send a recovery, twice over. */
  private static final Duration LAST_CALLS = Duration.ofSeconds(60);

  private final Workload workload;
  private final Sender sender;
  private final Contender contender;
  private final ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
  private final long startMillis = System.currentTimeMillis();
  private final long startNanos;

  private volatile Period period = new Period();
  private volatile boolean paced = true;

  Load(Workload workload, Contender contender, Webhook webhook) {
    this.workload = workload;
    this.contender = contender;
    sender = new Sender(workload, contender, webhook);
    startNanos = System.nanoTime() - (System.currentTimeMillis() - startMillis) * 1_000_000;
    IntStream.range(0, CONNECTIONS).forEach(first -> threads.execute(() -> sendFrom(first)));
  }

  /** From now on, sends each request as soon as the last on its connection is answered. */
  void goFlatOut() {
    paced = false;
  }

  /** Counts what happens in a length of time. Its calls may still be on their way at the end. */
  Measurement measure(Duration length) throws InterruptedException {
    Period counted = new Period();
    Duration cpu = contender.usage().cpu();
    long began = System.nanoTime();
    period = counted;
    TimeUnit.NANOSECONDS.sleep(length.toNanos());
    period = new Period();
    Duration elapsed = Duration.ofNanos(System.nanoTime() - began);
    Usage usage = contender.usage();
    return new Measurement(counted, elapsed, usage.cpu().minus(cpu), usage);
  }

  /** Goes on until a measurement's calls have come, or are clearly not going to. */
  void awaitCalls(Measurement measurement) {
    long deadline = System.nanoTime() + LAST_CALLS.toNanos();
    Awaitility.await()
        .forever()
        .until(() -> measurement.period().callsMissing() == 0 || System.nanoTime() > deadline);
  }

  private void sendFrom(int first) {
    long gap = workload.interval().toNanos() / workload.requests();
    for (long number = first; !threads.isShutdown(); number += CONNECTIONS) {
      long due = paced ? startNanos + number * gap : System.nanoTime();
      while (System.nanoTime() < due) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      long elapsed = (due - startNanos) / 1_000_000;
      sender.send(
          (int) (number % workload.requests()),
          startMillis + elapsed,
          due,
          series -> Workload.isInBreach(series, elapsed),
          period);
    }
  }

  @Override
  public void close() {
    threads.shutdown();
    Awaitility.await().atMost(LAST_CALLS.multipliedBy(2)).until(threads::isTerminated);
  }
}
