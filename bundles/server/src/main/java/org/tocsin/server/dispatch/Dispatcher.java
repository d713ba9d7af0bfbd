package org.tocsin.server.dispatch;

import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.definition.Definitions;
import org.tocsin.core.message.Notification;
import org.tocsin.store.Owed;
import org.tocsin.store.Progress;
import org.tocsin.store.StandbyException;
import org.tocsin.store.Store;
import org.tocsin.store.StoreException;

/**
 * The thread that empties the outbox. Each result is stored before the next send starts, so a crash
 * repeats only sends that were in flight. While the store is down, a lone server goes on from
 * memory: waking somebody matters more than the record of it. One that has a standby waits, since
 * the standby may have taken over.
 */
public final class Dispatcher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final long STORE_PAUSE = 2_000;
  private static final long MAX_NAP = 1_000;
  private static final Duration GATHERING = Duration.ofMillis(5);
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration STOP_GRACE = Duration.ofSeconds(8);

  private final Store store;
  private final BooleanSupplier alone;
  private final Channels channels;
  private final Flights flights;
  private final InstantSource clock;
  private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(this::run, "tocsin-dispatcher");

  private Worklog worklog;
  private Outbox outbox;
  private boolean active;
  private UnaryOperator<Notification> rerouting = UnaryOperator.identity();
  private boolean mustReadStore;

  /** Whether the store has all results, and has just said that this server is the active one. */
  private boolean confirmed = true;

  private boolean stopping;
  private long storeRetryAt;

  /** What arrived while the store was still to be read, and so must queue behind what it holds. */
  private final List<Notification> early = new ArrayList<>();

  private volatile int pending;

  /**
   * Creates one that sends nothing before {@link #readStore}.
   *
   * @param alone tells whether no other server was there when the store was last reached
   */
  public Dispatcher(
      Store store, BooleanSupplier alone, Channels channels, Charts charts, InstantSource clock) {
    this.store = store;
    this.alone = alone;
    this.channels = channels;
    this.clock = clock;
    flights =
        new Flights(channels, charts, (send, outcome) -> inbox.add(() -> finish(send, outcome)));
    emptyOutbox();
  }

  public void start() {
    channels.onChange(name -> inbox.add(() -> commandChanged(name)));
    thread.setDaemon(true);
    thread.start();
  }

  /** Takes in notifications that have been committed. */
  public void admit(List<Notification> notifications) {
    inbox.add(
        () -> {
          if (mustReadStore) {
            early.addAll(notifications);
          } else if (active) {
            outbox.admit(notifications.stream().map(Owed::fresh).toList());
          }
        });
  }

  /**
   * Takes in whatever the store holds as pending: at the start, and after a commit whose fate is
   * unknown. It returns once it has tried, so that it reads no commit that is yet to be admitted.
   */
  public void readStore() {
    ask(
        () -> {
          active = true;
          mustReadStore = true;
          storeRetryAt = 0;
          synchronise();
          return true;
        });
  }

  /** Forgets all that is pending, which is now another server's to send. */
  public void standDown() {
    ask(
        () -> {
          forgetAll();
          return true;
        });
  }

  /**
   * Brings pending notifications, and those that are queued again, up to date with their actions.
   */
  public void redefine(Definitions definitions) {
    inbox.add(
        () -> {
          rerouting =
              notification ->
                  notification.rerouted(definitions.routes(notification.route().action()));
          outbox.reroute(rerouting);
        });
  }

  /** Returns how many notifications are pending. It never blocks. */
  public int pending() {
    return pending;
  }

  /** Counts the pending notifications by the command of their action. */
  public Map<String, Long> pendingByCommand() {
    return ask(
        () ->
            outbox
                .pending()
                .collect(
                    Collectors.groupingBy(
                        notification -> notification.route().command(), Collectors.counting())));
  }

  /**
   * Queues failed notifications again and makes pending ones due, and returns how many it found.
   *
   * @param chosen reads them from the store, which has all the dispatcher's work by then
   */
  public int retry(Supplier<List<Owed>> chosen, String reason) {
    return ask(
        () -> {
          requireActive();
          flush();
          List<Owed> all = chosen.get();
          outbox.retry(all, store.outbox().undeliveredIds(), rerouting, reason);
          flush();
          return all.size();
        });
  }

  /** Gives up pending notifications, and returns how many it found. */
  public int cancel(List<String> ids, String reason) {
    return ask(
        () -> {
          requireActive();
          int found = (int) ids.stream().filter(id -> outbox.cancel(id, reason)).count();
          flush();
          return found;
        });
  }

  /** Starts no more sends, and waits a little for those in flight, to record them. */
  @Override
  public void close() {
    inbox.add(() -> stopping = true);
    try {
      thread.join(STOP_GRACE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
  }

  private void run() {
    try {
      while (!stopping || flights.size() > 0) {
        long nap =
            stopping || mustWait()
                ? MAX_NAP
                : Math.min(outbox.nextChange() - clock.millis(), MAX_NAP);
        runTasks(inbox.poll(nap, TimeUnit.MILLISECONDS));
        gatherResults();
        guarded(this::turn);
      }
    } catch (InterruptedException stop) {
      LOG.info(
          "Stopped with {} sends in flight; they are repeated at the next start", flights.size());
    }
  }

  /** While nothing waits to be sent, gives the sends in flight a moment to share one commit. */
  private void gatherResults() throws InterruptedException {
    if (flights.size() > 0 && outbox.size() <= flights.size() && !worklog.isEmpty()) {
      flights.awaitAll(GATHERING);
      runTasks(null);
    }
  }

  /** Runs a task that has been taken from the inbox, and all that are still in it. */
  private void runTasks(@Nullable Runnable first) {
    List<Runnable> tasks = new ArrayList<>();
    if (first != null) {
      tasks.add(first);
    }
    inbox.drainTo(tasks);
    outbox.at(clock.millis());
    tasks.forEach(Dispatcher::guarded);
  }

  private static void guarded(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      LOG.error("A step of the dispatcher failed", e);
    }
  }

  private void turn() {
    outbox.runFallbacks();
    synchronise();
    pending = outbox.size() + early.size();
    if (!stopping && !mustWait()) {
      outbox.takeSends().forEach(flights::start);
    }
  }

  private boolean mustWait() {
    return !confirmed && !alone.getAsBoolean();
  }

  private void commandChanged(String name) {
    channels
        .outlet(name)
        .ifPresentOrElse(
            outlet -> outbox.commandAvailable(outlet.spec()), () -> outbox.commandMissing(name));
  }

  private void requireActive() {
    if (!active) {
      throw new StoreException("only the active server can change deliveries");
    }
  }

  private void forgetAll() {
    if (active) {
      LOG.warn("Another server has taken over, with the {} pending notifications", outbox.size());
      active = false;
      mustReadStore = false;
      early.clear();
      // The other server repeats these, and a late copy could follow its own recovery.
      flights.abandonAll();
      emptyOutbox();
      outbox.at(clock.millis());
      channels.known().keySet().forEach(this::commandChanged);
    }
  }

  private void emptyOutbox() {
    worklog = new Worklog();
    outbox = new Outbox(worklog, new SplittableRandom(), this::happened);
  }

  private void flush() {
    worklog.flush(update -> store.outbox().update(update));
  }

  /** Tells whether the store has just failed. Every call to it could then hold up the sends. */
  private boolean isStoreResting() {
    long left = storeRetryAt - clock.millis();
    return left > 0 && left <= STORE_PAUSE;
  }

  private void synchronise() {
    if (!active || isStoreResting()) {
      return;
    }
    try {
      flush();
      if (mustReadStore) {
        outbox.admit(
            Stream.concat(
                    store.outbox().all(Progress.PENDING).stream(), early.stream().map(Owed::fresh))
                .toList());
        outbox.reroute(rerouting);
        early.clear();
        mustReadStore = false;
      }
      if (outbox.size() > 0) {
        store.confirm();
      }
      confirmed = true;
    } catch (StoreException e) {
      LOG.debug("Deliveries are not being recorded: {}", e.getMessage());
      recover();
    }
  }

  /** Leaves the store alone for a while, unless it failed because this server was replaced. */
  private void recover() {
    try {
      store.confirm();
    } catch (StandbyException replaced) {
      forgetAll();
    } catch (StoreException e) {
      LOG.debug("The store cannot say which server is active: {}", e.getMessage());
    }
    rest();
  }

  private void rest() {
    confirmed = false;
    storeRetryAt = clock.millis() + STORE_PAUSE;
  }

  private void finish(Send send, Outcome outcome) {
    if (flights.land(send)) {
      outbox.finished(send, outcome);
      channels.contacted(send.first().route().command(), outcome, clock.instant());
    }
  }

  /** If the store cannot say, the answer is yes: a needless recovery does less harm than none. */
  private boolean happened(Handover handover) {
    try {
      return isStoreResting()
          || store.outbox().ofProblem(handover.alert(), handover.problem()).stream()
              .flatMap(owed -> Handover.madeBy(owed.notification()).stream())
              .anyMatch(handover::equals);
    } catch (StoreException e) {
      rest();
      return true;
    }
  }

  private <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    inbox.add(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (TimeoutException e) {
      throw new StoreException("the dispatcher is still waiting for the database");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoreException("interrupted while waiting for the dispatcher");
    }
  }
}
