package org.tocsin.cli.agent;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.tocsin.api.collector.Collector;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.collector.runtime.run.Runner;
import org.tocsin.collector.runtime.run.SaveFile;
import org.tocsin.collector.runtime.run.Sink;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Save;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Send;
import org.tocsin.config.logtrend.agent.AgentConfiguration.Timing;
import org.tocsin.core.text.Durations;

/** An agent in a process of its own. A thread apart delivers, so that no collection waits. */
final class RemoteAgent {
  private static final Logger LOG = LoggerFactory.getLogger(RemoteAgent.class);
  private static final long TICK_MILLIS = 200;
  private static final Duration LAST_WRITE = Duration.ofSeconds(5);

  private final AgentConfiguration configuration;
  private final Agent agent;
  private final Sink sink;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private @Nullable Runner runner;

  /** Prepares an agent whose relative paths, and whose buffer, are under a folder. */
  RemoteAgent(AgentConfiguration configuration, Collector collector, Path folder)
      throws IOException {
    this.configuration = configuration;
    agent = agent(configuration, collector, folder);
    if (configuration.destination() instanceof Send send) {
      String numbers = configuration.id().source() + "-" + configuration.id().agent();
      Uplink uplink = new HttpUplink(send);
      Spool spool =
          new Spool(
              folder.resolve("buffer-" + numbers), send.maxBytes(), loss -> log(Level.WARN, loss));
      sink = new Courier(spool, uplink, configuration.timing(), System::nanoTime, this::log);
    } else {
      sink = new SaveFile((Save) configuration.destination(), folder);
    }
  }

  /** Tells the server to expect the agent at the longer of its two intervals. */
  static Agent agent(AgentConfiguration configuration, Collector collector, Path folder) {
    Timing timing = configuration.timing();
    Duration silence = Collections.max(List.of(timing.collections(), timing.deliveries()));
    return new Agent(configuration, collector, silence, folder, Clock.systemUTC());
  }

  synchronized void start() {
    runner = Runner.start(agent, sink);
    if (sink instanceof Courier courier) {
      new Thread(() -> deliver(courier), "tocsin-deliver-" + configuration.name()).start();
    }
    String every = Durations.format(configuration.timing().collections());
    String to =
        configuration.destination() instanceof Save save
            ? save.file()
            : configuration.destination().toString();
    log(Level.INFO, configuration.collector() + " every " + every + ", to " + to);
  }

  private void deliver(Courier courier) {
    try {
      while (!stopped.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        courier.tick();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops collecting. What is buffered is delivered after the next start. */
  synchronized void stop() {
    stopped.countDown();
    try {
      if (runner != null) {
        runner.close();
        runner.await(LAST_WRITE);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void log(Level level, String words) {
    if (level == Level.WARN) {
      LOG.warn("{}: {}", configuration.name(), words);
    } else {
      LOG.info("{}: {}", configuration.name(), words);
    }
  }
}
