package org.tocsin.listener;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.intake.Input;
import org.tocsin.command.support.Failures;

/**
 * Keeps an input's listeners open. It opens them in a thread of its own, so that activation neither
 * blocks nor fails, and tries again for as long as a port is taken or a setting is bad.
 */
public final class Supervisor implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
  private static final long RETRY_MILLIS = 1_000;

  /** What the settings call for. */
  @FunctionalInterface
  public interface Plan {
    /**
     * Opens the listeners, if any, and hands over each as soon as it is open.
     *
     * @throws IOException with words for the operator; those handed over are then closed
     */
    void open(Consumer<Listener> opened) throws IOException;
  }

  private record Standing(List<Listener> listeners, Optional<String> failure) {}

  private final String name;
  private final BlockingQueue<Plan> plans = new LinkedBlockingQueue<>();
  private final Thread thread;
  private volatile Standing standing = new Standing(List.of(), Optional.of("starting"));
  private volatile boolean closed;

  /** Creates one that waits for its first plan. */
  public Supervisor(String name) {
    this.name = name;
    thread = Threads.start(name, this::supervise);
  }

  /** Closes the listeners, and opens those of a new plan. It returns at once. */
  public void follow(Plan plan) {
    plans.add(plan);
  }

  /** Reports on an input, which is down if any of its parts is. */
  public static Input.Report report(String name, Counters<?> counters, Supervisor... parts) {
    List<String> faults = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (Supervisor part : parts) {
      Standing now = part.standing;
      now.failure().ifPresent(faults::add);
      for (Listener listener : now.listeners()) {
        listener.fault().ifPresentOrElse(faults::add, () -> places.add(listener.describe()));
      }
    }
    if (faults.isEmpty() && places.isEmpty()) {
      String advice = "set port in etc/org.tocsin.input." + name + ".cfg";
      return new Input.Report(name, Input.State.OFF, advice, counters.list());
    }
    Input.State state = faults.isEmpty() ? Input.State.UP : Input.State.DOWN;
    if (!places.isEmpty()) {
      faults.add("listens on " + String.join(" and ", places));
    }
    return new Input.Report(name, state, String.join("; ", faults), counters.list());
  }

  private void supervise() {
    try {
      Plan plan = plans.take();
      while (!closed) {
        standing.listeners().forEach(Listener::close);
        standing = open(plan);
        plan =
            standing.failure().isEmpty()
                ? plans.take()
                : requireNonNullElse(plans.poll(RETRY_MILLIS, MILLISECONDS), plan);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      standing.listeners().forEach(Listener::close);
    }
  }

  private Standing open(Plan plan) {
    List<Listener> listeners = new ArrayList<>();
    try {
      plan.open(listeners::add);
      listeners.forEach(listener -> LOG.info("{} listens on {}", name, listener.describe()));
      return new Standing(List.copyOf(listeners), Optional.empty());
    } catch (IOException | RuntimeException e) {
      listeners.forEach(Listener::close);
      Optional<String> failure = Optional.of(Failures.describe(e));
      if (!failure.equals(standing.failure())) {
        LOG.warn("{} cannot listen, and keeps trying: {}", name, failure.get());
      }
      return new Standing(List.of(), failure);
    }
  }

  @Override
  public void close() {
    closed = true;
    plans.add(opened -> {});
    Threads.awaitEnd(thread);
  }
}
