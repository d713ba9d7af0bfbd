package org.tocsin.server.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.evaluator.HistoryRequest;
import org.tocsin.core.text.Durations;
import org.tocsin.server.dispatch.Dispatcher;
import org.tocsin.server.operations.OperationException;
import org.tocsin.store.Commit;
import org.tocsin.store.StandbyException;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/**
 * The thread that owns the evaluator. It runs all the work that is waiting, commits what that
 * changed, and only then answers. If a commit fails, it drops the evaluator and refuses work until
 * it has made a new one from the store.
 */
public final class Engine implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Engine.class);
  private static final int MAX_WAITING = 4_096;
  private static final int MAX_PER_COMMIT = 256;
  private static final long TICK = 1_000;
  private static final long STANDBY_TICK = 250;

  /** With more than this between two turns, the server has stood still or its clock was set. */
  private static final long STANDSTILL = 10_000;

  private static final Duration PATIENCE = Duration.ofSeconds(25);

  private final Store store;
  private final DefinitionFiles files;
  private final Dispatcher dispatcher;
  private final InstantSource clock;
  private final BlockingQueue<Job<?>> waiting = new LinkedBlockingQueue<>(MAX_WAITING);
  private final LongAdder failures = new LongAdder();
  private final LongAdder commits = new LongAdder();
  private final CountDownLatch stop = new CountDownLatch(1);
  private final Thread thread = new Thread(this::serve, "tocsin-engine");

  private volatile @Nullable String notReady = "the server is starting";
  private volatile @Nullable Catalog catalog;
  private volatile boolean standby;
  private volatile boolean starting = true;

  /** Whether another server has had the database since this one last did. */
  private boolean outdated;

  private long lastContact;
  private long lastTurn;

  public Engine(Store store, DefinitionFiles files, Dispatcher dispatcher, InstantSource clock) {
    this.store = store;
    this.files = files;
    this.dispatcher = dispatcher;
    this.clock = clock;
  }

  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Returns why work is refused just now, or empty if it is not. */
  public Optional<String> notReady() {
    return Optional.ofNullable(notReady);
  }

  /** Tells whether the database answers, and another server evaluates. */
  public boolean isStandby() {
    return standby;
  }

  /** Tells whether the state is being loaded for a start or a takeover, and not after a failure. */
  public boolean isStarting() {
    return starting;
  }

  /** Counts the failures since the start. To find another server active is none. */
  public long failures() {
    return failures.sum();
  }

  /** Counts the commits since the start. */
  public long commits() {
    return commits.sum();
  }

  /** Returns once the store has taken a write, which is the only way to notice a full disk. */
  public void probe() throws UnavailableException {
    run(transaction -> store.probe());
  }

  /** Returns the definitions that were last committed; empty only before the first start. */
  public Optional<Catalog> catalog() {
    return Optional.ofNullable(catalog);
  }

  /**
   * Runs some work on the engine's thread, and returns its result once its changes are on disk. It
   * may throw {@link OperationException}, but only before it has changed anything.
   *
   * @throws UnavailableException if its changes may not have been stored
   */
  public <T> T call(Function<Transaction, T> work) throws UnavailableException {
    Job<T> job = new Job<>(work);
    String refusal = notReady;
    if (refusal != null || !waiting.offer(job)) {
      throw new UnavailableException(requireNonNullElse(refusal, "the server is overloaded"));
    }
    // The engine may have failed, and emptied the queue, just before the offer.
    String lateRefusal = notReady;
    if (lateRefusal != null && waiting.remove(job)) {
      throw new UnavailableException(lateRefusal);
    }
    try {
      return job.answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof OperationException refused) {
        throw refused;
      }
      throw new UnavailableException(String.valueOf(requireNonNull(e.getCause()).getMessage()), e);
    } catch (TimeoutException e) {
      waiting.remove(job);
      throw new UnavailableException(
          "the store has not answered for " + Durations.format(PATIENCE), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnavailableException("interrupted while waiting for the store", e);
    }
  }

  /** Like {@link #call}, for work without a result. */
  public void run(Consumer<Transaction> work) throws UnavailableException {
    call(
        transaction -> {
          work.accept(transaction);
          return true;
        });
  }

  @Override
  public void close() {
    stop.countDown();
    waiting.offer(new Job<>(Transaction::now));
    try {
      thread.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve() {
    try {
      do {
        serveUntilFailure();
      } while (!stop.await(standby ? STANDBY_TICK : TICK, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      LOG.debug("The engine was interrupted");
    } finally {
      refuse("the server is stopping");
    }
  }

  private void serveUntilFailure() throws InterruptedException {
    String reason;
    boolean otherIsActive = false;
    try {
      Evaluator evaluator = open();
      while (stop.getCount() > 0) {
        turn(evaluator);
      }
      return;
    } catch (StandbyException e) {
      otherIsActive = true;
      outdated = true;
      reason = "this server is a standby: " + e.getMessage();
    } catch (StoreException e) {
      reason = "the store is unavailable: " + e.getMessage();
    } catch (InvalidDefinitionsException e) {
      // Anybody may read the reason, and a mistake may quote a secret.
      reason =
          "the definitions are wrong, and none were ever good; tocsin:status lists the mistakes";
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      reason = "the evaluator failed: " + e;
      LOG.error("The evaluator failed, and is rebuilt from the store", e);
    }
    standby = otherIsActive;
    starting = false;
    failures.add(otherIsActive ? 0 : 1);
    if (!reason.equals(notReady)) {
      LOG.warn("Samples are refused, because {}", reason);
    }
    refuse(reason);
  }

  private Evaluator open() throws InvalidDefinitionsException {
    if (outdated) {
      takeOver();
    } else {
      store.claim();
    }
    store.probe();
    Catalog loaded = files.loadForStart(store);
    Evaluator evaluator =
        new Evaluator(
            loaded.definitions(), store.load(), clock.millis(), UUID.randomUUID().toString());
    List<SourceFile> good = loaded.sources().files();
    store.commit(
        new Commit(
            evaluator.drain(),
            List.of(),
            List.of(),
            List.of(),
            store.lastGoodFiles().equals(Optional.of(good)) ? null : good));
    catalog = loaded;
    refill(evaluator);
    // In this order, so that nothing goes to an address that was corrected during a stop.
    dispatcher.redefine(loaded.definitions());
    dispatcher.readStore();
    lastTurn = clock.millis();
    notReady = null;
    starting = false;
    LOG.info("Ready, on {}", store.description());
    return evaluator;
  }

  private void takeOver() {
    // Before the claim, after which the store would take the dispatcher's outdated work.
    dispatcher.standDown();
    store.claim();
    starting = true;
    standby = false;
    notReady = "the server is taking over";
    LOG.info("This server takes over");
    if (store.cluster().isPresent()) {
      store.lastGoodFiles().ifPresent(files::inherit);
    }
    outdated = false;
  }

  private void turn(Evaluator evaluator) throws InterruptedException {
    long idle = Math.min(evaluator.nextTimer() - clock.millis(), TICK - 1) + 1;
    Job<?> job = waiting.poll(idle, TimeUnit.MILLISECONDS);
    Transaction transaction = new Transaction(evaluator, requireNonNull(catalog), clock.millis());
    List<Job<?>> done = new ArrayList<>();
    try {
      if (job != null) {
        done.add(job);
      }
      if (transaction.now() - lastTurn > STANDSTILL) {
        evaluator.resume(transaction.now());
      }
      lastTurn = transaction.now();
      evaluator.advance(transaction.now());
      while (job != null) {
        job.run(transaction);
        job = done.size() < MAX_PER_COMMIT && !transaction.hasRedefined() ? waiting.poll() : null;
        Stream.ofNullable(job).forEach(done::add);
      }
      commit(transaction);
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      notReady = e instanceof StoreException ? "the store is unavailable" : "the evaluator failed";
      done.forEach(
          failed ->
              failed.answer.completeExceptionally(
                  new UnavailableException(notReady + ": " + e.getMessage())));
      throw e;
    }
    done.forEach(Job::succeed);
    refill(evaluator);
  }

  private void commit(Transaction transaction) {
    Commit commit = transaction.toCommit();
    if (!commit.isEmpty()) {
      store.commit(commit);
      commits.increment();
    } else if (Math.abs(transaction.now() - lastContact) >= TICK) {
      // Readiness must follow the store even when nothing is sent.
      store.ping();
    } else {
      return;
    }
    lastContact = transaction.now();
    if (transaction.hasRedefined()) {
      catalog = transaction.catalog();
      dispatcher.redefine(transaction.catalog().definitions());
    }
    if (!commit.changes().notifications().isEmpty()) {
      dispatcher.admit(commit.changes().notifications());
    }
  }

  private void refill(Evaluator evaluator) {
    for (Optional<HistoryRequest> wanted = evaluator.historyWanted();
        wanted.isPresent();
        wanted = evaluator.historyWanted()) {
      evaluator.refill(
          store.history().read(wanted.get().modules(), wanted.get().from(), Long.MAX_VALUE));
    }
  }

  private void refuse(String reason) {
    notReady = reason;
    for (Job<?> job = waiting.poll(); job != null; job = waiting.poll()) {
      job.answer.completeExceptionally(new UnavailableException(reason));
    }
  }

  private static final class Job<T> {
    private final Function<Transaction, T> work;
    private final CompletableFuture<T> answer = new CompletableFuture<>();
    private @Nullable T result;

    Job(Function<Transaction, T> work) {
      this.work = work;
    }

    void run(Transaction transaction) {
      try {
        result = work.apply(transaction);
      } catch (OperationException refused) {
        answer.completeExceptionally(refused);
      }
    }

    void succeed() {
      answer.complete(result);
    }
  }
}
