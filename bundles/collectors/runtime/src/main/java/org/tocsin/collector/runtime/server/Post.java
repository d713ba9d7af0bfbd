package org.tocsin.collector.runtime.server;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.collector.Collector;
import org.tocsin.api.intake.Input;
import org.tocsin.config.SourceFolder.Stamp;
import org.tocsin.config.logtrend.agent.AgentConfiguration;
import org.tocsin.config.logtrend.agent.AgentFile;

/**
 * One XML file among the definitions, and the agent that runs for it or the reason why none does.
 */
final class Post implements Input {
  private static final Logger LOG = LoggerFactory.getLogger(Post.class);

  private final String file;
  private @Nullable Stamp stamp;
  private @Nullable Collector collector;
  private volatile @Nullable AgentConfiguration configuration;
  private volatile @Nullable LocalAgent agent;
  private volatile String mistake = "";
  private volatile String vacancy = "";

  Post(String file) {
    this.file = file;
  }

  /** Reads the file if it has changed. While it is wrong, its last good content stays in force. */
  void follow(Stamp current) {
    if (current.equals(stamp) && mistake.isEmpty()) {
      return;
    }
    stamp = current;
    try {
      AgentConfiguration read = AgentFile.readIfAgent(current.file(), file).orElse(null);
      stop();
      configuration = read;
      mistake = "";
    } catch (IOException e) {
      mistake = String.valueOf(e.getMessage());
    }
  }

  String file() {
    return file;
  }

  Optional<AgentConfiguration> configuration() {
    return Optional.ofNullable(configuration);
  }

  /** Tells whether the file is, as far as can be told, an agent's. */
  boolean isAgent() {
    return configuration != null || !mistake.isEmpty();
  }

  /** Runs the agent with a Collector, unless it already does. */
  void staff(Collector wanted, BiFunction<AgentConfiguration, Collector, LocalAgent> starter) {
    AgentConfiguration current = configuration;
    if (current != null && !wanted.equals(collector)) {
      stop();
      collector = wanted;
      agent = starter.apply(current, wanted);
      vacancy = "";
    }
  }

  /** Stops the agent, for a reason that operators are to see. */
  void vacate(String reason) {
    if (!reason.equals(vacancy)) {
      LOG.info("{}: {}", file, reason);
    }
    vacancy = reason;
    stop();
  }

  void stop() {
    LocalAgent running = agent;
    agent = null;
    collector = null;
    if (running != null) {
      running.close();
    }
  }

  @Override
  public Report report() {
    AgentConfiguration current = configuration;
    LocalAgent running = agent;
    String name = "collector " + (current == null ? file : current.name());
    State idle = current != null && current.remote() ? State.OFF : State.DOWN;
    Report report =
        running == null
            ? new Report(name, idle, file + ": " + vacancy, List.of())
            : running.report(name, file);
    String wrong = mistake;
    if (wrong.isEmpty()) {
      return report;
    }
    String stays = running == null ? "" : " (the last good version is running)";
    return new Report(name, State.DOWN, wrong + stays, report.counts());
  }
}
