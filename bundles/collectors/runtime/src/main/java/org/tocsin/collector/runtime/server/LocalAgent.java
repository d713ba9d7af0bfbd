package org.tocsin.collector.runtime.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.intake.Input;
import org.tocsin.collector.runtime.batch.Batch;
import org.tocsin.collector.runtime.run.Agent;
import org.tocsin.collector.runtime.run.Runner;
import org.tocsin.collector.runtime.run.SaveFile;
import org.tocsin.collector.runtime.run.Sink;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.core.text.Durations;

/** An agent that runs in the server. */
final class LocalAgent implements AutoCloseable {
  private final AgentConfiguration configuration;
  private final IntakeSink store;
  private final Runner runner;

  /** Starts it. Relative paths in its configuration are under a folder. */
  LocalAgent(
      AgentConfiguration configuration, Collector collector, PacketIntake intake, Path folder) {
    this.configuration = configuration;
    store = new IntakeSink(intake);
    Sink sink =
        configuration.destination() instanceof AgentConfiguration.Save save
            ? new Saving(new SaveFile(save, folder), store)
            : store;
    Duration interval = configuration.timing().collections();
    runner =
        Runner.start(
            new Agent(configuration, collector, interval, folder, Clock.systemUTC()), sink);
  }

  Input.Report report(String name, String file) {
    List<Input.Count> counts = new ArrayList<>();
    counts.add(new Input.Count("collections", runner.collections()));
    counts.add(new Input.Count("failed_collections", runner.failures()));
    counts.addAll(store.counts());
    String trouble = runner.trouble();
    if (!trouble.isEmpty()) {
      return new Input.Report(name, Input.State.DOWN, trouble, counts);
    }
    String saving =
        configuration.destination() instanceof AgentConfiguration.Save save
            ? ", saving to " + save.file()
            : "";
    String every = Durations.format(configuration.timing().collections());
    return new Input.Report(
        name,
        Input.State.UP,
        file + ": " + configuration.collector() + " every " + every + saving,
        counts);
  }

  @Override
  public void close() {
    runner.close();
  }

  /** Saves the data. Alarms go to the server too, as their actions must run. */
  private record Saving(Sink file, Sink server) implements Sink {
    @Override
    public void accept(Batch batch) throws IOException {
      try {
        file.accept(batch);
      } finally {
        if (!batch.alarms().isEmpty()) {
          server.accept(new Batch(batch.agent(), batch.millis(), List.of(), batch.alarms()));
        }
      }
    }

    @Override
    public void retry() throws IOException {
      server.retry();
      file.retry();
    }
  }
}
