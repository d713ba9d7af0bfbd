package org.tocsin.server.watch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.view.Census;
import org.tocsin.server.engine.Engine;
import org.tocsin.server.service.Parts;
import org.tocsin.store.OutboxStore.Backlog;
import org.tocsin.store.StoreException;

/** Measures the server on one thread, so that any other can read the results without waiting. */
final class Surveyor {
  /** How long a failed notification counts as recent. */
  private static final Duration LATELY = Duration.ofMinutes(15);

  private final Parts parts;
  private final Engine engine;
  private final InstantSource clock;
  private final Paced<List<Backlog>> backlog = new Paced<>();

  private Optional<Duration> lag = Optional.empty();
  private volatile Survey latest = Survey.NONE;

  /** Why the last probe failed although the engine says that it is ready: its commit hangs. */
  private volatile Optional<String> stall = Optional.empty();

  Surveyor(Parts parts, InstantSource clock) {
    this.parts = parts;
    this.clock = clock;
    engine = parts.engine();
  }

  /** Takes the way that a sample takes, to the disk, and returns whether it got there. */
  boolean probe() {
    boolean wasReady = engine.notReady().isEmpty();
    long start = System.nanoTime();
    try {
      engine.probe();
      lag = Optional.of(Duration.ofNanos(System.nanoTime() - start));
      stall = Optional.empty();
    } catch (UnavailableException e) {
      lag = Optional.empty();
      stall =
          Optional.ofNullable(e.getMessage())
              .filter(why -> wasReady && engine.notReady().isEmpty());
    }
    return lag.isPresent();
  }

  /** Brings {@link #latest} up to date, after a {@link #probe}. */
  void measure() {
    long now = clock.millis();
    boolean reachable = lag.isPresent() || engine.isStandby();
    latest =
        new Survey(
            lag,
            lag.isPresent() ? takeCensus() : Optional.empty(),
            reachable ? backlog.get(now, () -> readBacklog(now)) : backlog.forget(),
            disk());
  }

  Survey latest() {
    return latest;
  }

  Optional<String> stall() {
    return stall;
  }

  Condition condition() {
    long failures = engine.failures();
    if (engine.isStarting()) {
      return new Condition(Condition.State.STARTING, "", failures);
    }
    if (engine.isStandby()) {
      return new Condition(Condition.State.STANDBY, "", failures);
    }
    return engine
        .notReady()
        .or(() -> stall)
        .map(reason -> new Condition(Condition.State.FAILING, reason, failures))
        .orElse(new Condition(Condition.State.ACTIVE, "", failures));
  }

  private Optional<Census> takeCensus() {
    try {
      return Optional.of(engine.call(transaction -> transaction.evaluator().views().census()));
    } catch (UnavailableException e) {
      return Optional.empty();
    }
  }

  private Optional<List<Backlog>> readBacklog(long now) {
    try {
      return Optional.of(parts.store().outbox().backlog(OwnModules.AGENT, now - LATELY.toMillis()));
    } catch (StoreException e) {
      return Optional.empty();
    }
  }

  /** A {@code FileStore} would read the table of mounts each time. */
  private Optional<Survey.Disk> disk() {
    try {
      File folder = parts.stateFolder().toFile();
      if (!folder.isDirectory()) {
        Files.createDirectories(parts.stateFolder());
      }
      return Optional.of(new Survey.Disk(folder.getUsableSpace(), folder.getTotalSpace()))
          .filter(disk -> disk.size() > 0);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
