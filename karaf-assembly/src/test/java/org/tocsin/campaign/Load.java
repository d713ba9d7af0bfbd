package org.tocsin.campaign;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Agents that do as the manual asks: each dates its samples, and offers a batch to one server after
 * another until it is accepted. Their values cross the threshold at random.
 */
final class Load implements AutoCloseable {
  private static final int AGENTS = 4;
  private static final int MODULES = 10;
  private static final int SAMPLES_PER_CROSSING = 16;
  private static final int MAX_BATCHES = 100_000;

  private final List<Node> nodes;
  private final Ledger ledger;
  private final ExecutorService threads = Executors.newFixedThreadPool(AGENTS);
  private final List<Future<?>> agents = new ArrayList<>();
  private final AtomicIntegerArray batches = new AtomicIntegerArray(AGENTS);
  private final AtomicLong longestWait = new AtomicLong();
  private final Set<String> refusals = ConcurrentHashMap.newKeySet();
  private volatile Node active;
  private volatile boolean ending;

  Load(List<Node> nodes, Ledger ledger) {
    this.nodes = nodes;
    this.ledger = ledger;
    active = nodes.get(0);
  }

  static List<Series> series() {
    return IntStream.range(0, AGENTS * MODULES)
        .mapToObj(index -> series(index / MODULES, index % MODULES))
        .toList();
  }

  private static Series series(int agent, int module) {
    return new Series("load-" + agent, "m" + module);
  }

  void start(SplittableRandom seeds) {
    for (int agent : IntStream.range(0, AGENTS).toArray()) {
      SplittableRandom values = seeds.split();
      SplittableRandom pauses = seeds.split();
      agents.add(threads.submit(() -> report(agent, values, pauses)));
    }
  }

  /** Returns the server that accepted the latest batch. */
  Node active() {
    return active;
  }

  /** Waits until each agent has had another batch accepted. */
  void awaitAcceptance() throws ExecutionException, InterruptedException {
    int[] before = IntStream.range(0, AGENTS).map(batches::get).toArray();
    for (int agent : IntStream.range(0, AGENTS).toArray()) {
      Future<?> task = agents.get(agent);
      Waits.until(
          "samples are accepted", () -> batches.get(agent) > before[agent] || task.isDone());
      if (task.isDone()) {
        task.get();
      }
    }
  }

  /** Tells whether a server has answered 503 with this pattern, since {@link #forget}. */
  boolean wasRefused(String pattern) {
    return refusals.stream().anyMatch(body -> body.matches("(?s).*(" + pattern + ").*"));
  }

  /** Returns the longest that a batch took to be accepted, since {@link #forget}. */
  Duration longestWait() {
    return Duration.ofNanos(longestWait.get());
  }

  void forget() {
    refusals.clear();
    longestWait.set(0);
  }

  /** Ends once the batches on offer are accepted, so that the fate of every sample is known. */
  void finish() throws ExecutionException, InterruptedException {
    ending = true;
    for (Future<?> agent : agents) {
      agent.get();
    }
  }

  private int report(int agent, SplittableRandom values, SplittableRandom pauses)
      throws InterruptedException {
    BitSet high = new BitSet();
    while (!ending && batches.get(agent) < MAX_BATCHES) {
      List<Sample> batch = new ArrayList<>();
      for (int module = 0; module < MODULES; module++) {
        if (values.nextInt(SAMPLES_PER_CROSSING) == 0) {
          high.flip(module);
        }
        batch.add(Sample.numbered(series(agent, module), batches.get(agent), high.get(module)));
      }
      handOver(batch, pauses);
      ledger.accepted(batch);
      batches.incrementAndGet(agent);
      Waits.between(pauses, 100, 300);
    }
    return batches.get(agent);
  }

  private void handOver(List<Sample> batch, SplittableRandom pauses) throws InterruptedException {
    String csv = csv(batch, System.currentTimeMillis());
    long start = System.nanoTime();
    for (int turn = nodes.indexOf(active); ; turn++) {
      Node node = nodes.get(turn % nodes.size());
      if (accepts(node, csv)) {
        active = node;
        longestWait.accumulateAndGet(System.nanoTime() - start, Math::max);
        return;
      }
      if (System.nanoTime() - start > 2 * Waits.LIMIT.toNanos()) {
        throw new IllegalStateException("no server accepts samples: " + refusals);
      }
      Waits.between(pauses, 50, 250);
    }
  }

  private boolean accepts(Node node, String csv) throws InterruptedException {
    HttpResponse<String> answer;
    try {
      answer = node.offer(csv);
    } catch (IOException down) {
      return false;
    }
    if (answer.statusCode() == 503) {
      refusals.add(answer.body());
      return false;
    }
    if (answer.statusCode() != 200 || !answer.body().matches("(?s).*\"rejected\": ?0\\b.*")) {
      throw new IllegalStateException(
          "%s answered %d to a good batch: %s"
              .formatted(node.name(), answer.statusCode(), answer.body()));
    }
    return true;
  }

  private static String csv(List<Sample> batch, long time) {
    return batch.stream()
        .map(
            sample ->
                "%s,%s,%d,%d"
                    .formatted(
                        sample.series().agent(), sample.series().module(), sample.value(), time))
        .collect(joining("\n", "agent,module,value,timestamp\n", "\n"));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
