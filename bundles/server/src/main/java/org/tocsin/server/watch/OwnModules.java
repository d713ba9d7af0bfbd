package org.tocsin.server.watch;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.tocsin.api.Value;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.server.engine.Engine;
import org.tocsin.store.OutboxStore.Backlog;

/**
 * Reports the server's figures as samples. It reports only the modules that are defined, so that a
 * site's alerts on every agent meet none that the site has not asked for.
 */
final class OwnModules {
  /** The same on all servers of a database, so that the modules go on after a takeover. */
  static final String AGENT = "tocsin-self";

  private static final int MEBIBYTE = 1 << 20;

  private final Engine engine;
  private final Rhythm rhythm = new Rhythm();

  OwnModules(Engine engine) {
    this.engine = engine;
  }

  /** Reports, if the agent is defined and its interval has passed. */
  void report(Survey survey, int faults, long now) {
    AgentDefinition agent =
        engine.catalog().map(catalog -> catalog.definitions().agents().get(AGENT)).orElse(null);
    if (agent == null || !rhythm.isDue(now, agent.effectiveInterval())) {
      return;
    }
    List<Sample> samples =
        samples(survey, faults, now).stream()
            .filter(sample -> agent.modules().containsKey(sample.module()))
            .toList();
    try {
      engine.run(transaction -> transaction.evaluator().accept(samples));
      rhythm.done(now);
    } catch (UnavailableException e) {
      LoggerFactory.getLogger(OwnModules.class)
          .debug("The server's own samples will be taken again: {}", e.getMessage());
    }
  }

  private static List<Sample> samples(Survey survey, int faults, long now) {
    List<Sample> samples = new ArrayList<>();
    survey
        .backlog()
        .ifPresent(
            queues -> {
              double age =
                  queues.stream().mapToDouble(queue -> Survey.queueAge(queue, now)).max().orElse(0);
              long failed = queues.stream().mapToLong(Backlog::failedLately).sum();
              samples.add(sample("queue_age", Math.floor(age)));
              samples.add(sample("failed_deliveries", (double) failed));
            });
    survey.lag().ifPresent(lag -> samples.add(sample("lag", lag.toMillis() / 1000.0)));
    survey
        .disk()
        .ifPresent(
            disk -> samples.add(sample("disk_free", Math.floor((double) disk.free() / MEBIBYTE))));
    samples.add(sample("faults", faults));
    return samples;
  }

  private static Sample sample(String module, double value) {
    return new Sample(AGENT, module, Value.of(value));
  }
}
