package org.tocsin.server.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Durations;

/**
 * A registered Command, and the boundary behind which its code runs: on threads of its own, within
 * a time limit, and no longer than its service exists.
 */
public final class Channel implements Outlet {
  private static final Logger LOG = LoggerFactory.getLogger(Channel.class);

  /** Lets a Command that keeps to its limit report its own, more telling, failure. */
  private static final Duration OVERTIME = Duration.ofSeconds(2);

  /** A send that ends within this is not repeated just because its bundle was replaced. */
  private static final Duration WITHDRAWAL_GRACE = Duration.ofSeconds(5);

  private static final Duration HEALTH_LIMIT = Duration.ofSeconds(1);
  private static final int MAX_THREADS = 256;
  private static final int MAX_DETAIL = 2_000;

  private final Command command;
  private final CommandSpec spec;
  private final String provider;
  private final ExecutorService threads;
  private final Map<Long, CompletableFuture<?>> running = new ConcurrentHashMap<>();
  private final AtomicLong calls = new AtomicLong();
  private final AtomicBoolean checking = new AtomicBoolean();
  private volatile Optional<Health> lastHealth = Optional.empty();
  private volatile boolean withdrawing;

  /**
   * Wraps a Command.
   *
   * @param provider its bundle, for listings
   * @throws IllegalArgumentException if its declaration is missing or wrong
   */
  public Channel(Command command, String provider) {
    this.command = command;
    this.provider = provider;
    spec = CommandSpec.declaredBy(command.getClass());
    threads =
        new ThreadPoolExecutor(
            0, MAX_THREADS, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), this::newThread);
  }

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public String provider() {
    return provider;
  }

  /** Asks the Command about its channel. One that hangs or throws is reported as down. */
  @Override
  public Optional<Health> health() {
    return checkHealth(command::health).exceptionally(this::noteFailedCheck).join();
  }

  @Override
  public Optional<Health> lastHealth() {
    return lastHealth;
  }

  /** Renews {@link #lastHealth} in the background, unless the Command hangs in an earlier try. */
  public void refreshHealth() {
    if (!checking.get()) {
      checkHealth(this::healthInBackground).exceptionally(this::noteFailedCheck);
    }
  }

  @Override
  public CompletableFuture<Outcome> attempt(Consignment consignment) {
    return attempt(consignment.draft(), consignment::message);
  }

  /** Makes one attempt. The result always comes, within the time limit and a little. */
  public CompletableFuture<Outcome> attempt(Draft draft, Supplier<Message> message) {
    Callable<Outcome> send =
        () -> {
          Optional<String> defect = draft.defect();
          return defect.isPresent() ? Outcome.rejected(defect.get()) : command.send(message.get());
        };
    CompletableFuture<Outcome> call = call(send, draft.timeLimit().plus(OVERTIME));
    CompletableFuture<Outcome> judged =
        call.handle((outcome, failure) -> clean(judge(outcome, failure, draft), draft));
    afterwards(judged, () -> call.cancel(false));
    return judged;
  }

  /** Starts no more attempts, gives those in flight a moment, and then abandons them. */
  void withdraw() {
    threads.shutdown();
    CompletableFuture.allOf(running.values().toArray(CompletableFuture<?>[]::new))
        .handle((done, failure) -> true)
        .completeOnTimeout(false, WITHDRAWAL_GRACE.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    withdrawing = true;
    running.values().forEach(call -> call.cancel(false));
    threads.shutdownNow();
  }

  private CompletableFuture<Optional<Health>> checkHealth(Supplier<Optional<Health>> check) {
    return call(() -> requireNonNull(check.get()), HEALTH_LIMIT).thenApply(this::note);
  }

  private Optional<Health> healthInBackground() {
    checking.set(true);
    try {
      return command.health();
    } finally {
      checking.set(false);
    }
  }

  private Optional<Health> noteFailedCheck(Throwable failure) {
    return note(Optional.of(new Health(false, "its health check failed: " + failure.getCause())));
  }

  private Optional<Health> note(Optional<Health> health) {
    lastHealth = health;
    return health;
  }

  private <T> CompletableFuture<T> call(Callable<T> work, Duration limit) {
    CompletableFuture<T> result = new CompletableFuture<>();
    long number = calls.incrementAndGet();
    running.put(number, result);
    FutureTask<T> task =
        new FutureTask<>(work) {
          @Override
          protected void set(T value) {
            super.set(value);
            result.complete(value);
          }

          @Override
          protected void setException(Throwable failure) {
            super.setException(failure);
            result.completeExceptionally(failure);
          }
        };
    try {
      threads.execute(task);
    } catch (RejectedExecutionException refused) {
      result.completeExceptionally(new NotStarted());
    }
    afterwards(
        result,
        () -> {
          running.remove(number);
          task.cancel(true);
        });
    return result.orTimeout(limit.toMillis(), TimeUnit.MILLISECONDS);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Callers get the failure from the future itself.
  private static void afterwards(CompletableFuture<?> future, Runnable step) {
    future.whenComplete((value, failure) -> step.run());
  }

  private Outcome judge(@Nullable Outcome outcome, @Nullable Throwable failure, Draft draft) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (cause instanceof NotStarted) {
      return Outcome.retryLater(
          threads.isShutdown()
              ? "the Command was being withdrawn"
              : "the Command is stuck in " + MAX_THREADS + " earlier sends");
    }
    if (cause instanceof TimeoutException) {
      return Outcome.unknown("no answer within " + Durations.format(draft.timeLimit()));
    }
    if (cause != null && withdrawing) {
      return Outcome.unknown("the Command was withdrawn during the send");
    }
    if (cause != null) {
      // A stack trace's messages could hold a secret field, so only the place is logged.
      LOG.debug(
          "{} threw {} at {}",
          spec.name(),
          cause.getClass().getName(),
          Arrays.asList(cause.getStackTrace()));
      return Outcome.unknown("the Command threw " + cause);
    }
    return outcome == null ? Outcome.unknown("the Command gave no outcome") : outcome;
  }

  private static Outcome clean(Outcome outcome, Draft draft) {
    String redacted = Escapes.line(draft.redact(requireNonNullElse(outcome.detail(), ""))).strip();
    String detail =
        redacted.length() > MAX_DETAIL ? redacted.substring(0, MAX_DETAIL) + "..." : redacted;
    if (outcome instanceof Outcome.RetryLater retry) {
      return Outcome.retryLater(detail, requireNonNullElse(retry.pause(), Duration.ZERO));
    }
    if (outcome instanceof Outcome.Delivered) {
      return Outcome.delivered(detail);
    }
    return outcome instanceof Outcome.Rejected ? Outcome.rejected(detail) : Outcome.unknown(detail);
  }

  private Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "tocsin-send-" + spec.name());
    thread.setContextClassLoader(command.getClass().getClassLoader());
    thread.setDaemon(true);
    return thread;
  }

  /** The Command was not called, so the message has certainly not gone out. */
  private static final class NotStarted extends Exception {
    private static final long serialVersionUID = 1L;
  }
}
