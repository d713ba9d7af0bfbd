package org.tocsin.collector.runtime.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.collector.Probe;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.config.logtrend.agent.AgentConfiguration;

/** A Collector at work for one configuration file. Only {@link #close} may come concurrently. */
public final class Agent implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Agent.class);

  private final AgentConfiguration configuration;
  private final Collector collector;
  private final Batch.Origin origin;
  private final Clock clock;
  private final Worker worker;
  private final DescriptionFile descriptionFile;
  private volatile Harvest described = new Harvest();
  private long lastMillis;
  private boolean unwritable;

  /** Belongs to the worker's thread. */
  private @Nullable Probe probe;

  /**
   * What a collection gave.
   *
   * @param failure why it did not end well, if it did not
   */
  public record Collected(Batch batch, Optional<IOException> failure) {}

  /**
   * Prepares an agent, without calling its Collector.
   *
   * @param interval the longest time that is meant to pass between two batches reaching the server
   * @param folder against which the description file is resolved
   */
  public Agent(
      AgentConfiguration configuration,
      Collector collector,
      Duration interval,
      Path folder,
      Clock clock) {
    this.configuration = configuration;
    this.collector = collector;
    this.clock = clock;
    origin =
        new Batch.Origin(
            configuration.name(),
            configuration.id().source(),
            configuration.id().agent(),
            interval.toSeconds());
    worker =
        new Worker("tocsin-collect-" + configuration.name(), collector.getClass().getClassLoader());
    descriptionFile = new DescriptionFile(configuration, folder);
  }

  /** Returns the name that a Collector's class declares. */
  public static Optional<String> nameOf(Class<?> collector) {
    return Optional.ofNullable(collector.getAnnotation(Collector.Name.class))
        .map(Collector.Name::value);
  }

  AgentConfiguration configuration() {
    return configuration;
  }

  /** Collects once, within the time limit. */
  public Collected collect() throws InterruptedException {
    long now = clock.millis();
    // The server would take a second batch of one millisecond for a repetition.
    lastMillis = now == lastMillis ? now + 1 : now;
    Harvest harvest = new Harvest();
    Optional<IOException> failure = Optional.empty();
    try {
      worker.call(() -> collectInto(harvest), configuration.timing().collectionLimit());
    } catch (IOException e) {
      failure = Optional.of(e);
    }
    Batch batch = new Batch(origin, lastMillis, harvest.data(), harvest.alarms());
    descriptionFile.learn(List.of(), described.alarms());
    descriptionFile.learn(batch.data(), batch.alarms());
    if (failure.isEmpty()) {
      saveDescription();
    }
    return new Collected(batch, failure);
  }

  /** Returns the description as XML, as far as the collections so far have shown it. */
  public String description() throws IOException {
    return descriptionFile.xml();
  }

  private Harvest collectInto(Harvest harvest) throws IOException, InterruptedException {
    Probe open = probe == null ? open() : probe;
    described.data().forEach(harvest::put);
    open.collect(harvest);
    return harvest;
  }

  private Probe open() throws IOException, InterruptedException {
    Probe opened = collector.open(configuration.specific());
    Harvest description = new Harvest();
    try {
      opened.describe(description);
      described = description;
      probe = opened;
      return opened;
    } finally {
      if (probe == null) {
        opened.close();
      }
    }
  }

  private void saveDescription() {
    try {
      descriptionFile.save();
      unwritable = false;
    } catch (IOException e) {
      if (!unwritable) {
        LOG.warn("{}: cannot write its description file: {}", origin.name(), e.toString());
      }
      unwritable = true;
    }
  }

  /** Interrupts a collection and has the Probe closed, without waiting for either. */
  @Override
  public void close() {
    worker.stop(
        () -> {
          try {
            if (probe != null) {
              probe.close();
            }
          } catch (IOException | RuntimeException | LinkageError e) {
            LOG.warn("{}: did not close cleanly: {}", origin.name(), e.toString());
          }
        });
  }
}
