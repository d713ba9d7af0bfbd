package org.tocsin.server.watch;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Census;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.service.Parts;
import org.tocsin.server.watch.Exposition.Family;
import org.tocsin.server.watch.Exposition.Label;
import org.tocsin.store.Attempt;
import org.tocsin.store.OutboxStore.Backlog;

/**
 * One scrape. Its names are a public interface. It reads only what is in memory, and no label holds
 * anything that a sender can choose.
 */
final class Metrics {
  private static final String PREFIX = "tocsin_";

  private final Exposition out = new Exposition();
  private final Parts parts;
  private final Condition condition;
  private final Survey survey;

  Metrics(Parts parts, Condition condition, Survey survey) {
    this.parts = parts;
    this.condition = condition;
    this.survey = survey;
  }

  String text(Heartbeat.Counts heartbeats, int faults, long now) {
    server();
    engine();
    survey.census().ifPresent(this::census);
    SortedSet<String> commands = commands();
    survey.backlog().ifPresent(backlog -> queues(backlog, commands, now));
    attempts(commands);
    resources();
    counter("heartbeats_total", "Heartbeats sent to the dead-man's switch.")
        .add(heartbeats.delivered(), new Label("outcome", "delivered"))
        .add(heartbeats.failed(), new Label("outcome", "failed"));
    gauge("monitoring_faults", "Reasons why the heartbeat or the last-resort action cannot work.")
        .add(faults);
    return out.toString();
  }

  private void server() {
    Parts.Tally tally = parts.tally();
    gauge("build_info", "The version, as a label.").add(1, new Label("version", tally.version()));
    gauge("start_time_seconds", "When the server started, in Unix time.")
        .add(tally.started().getEpochSecond());
    Family states = gauge("state", "1 for the state that the server is in, else 0.");
    for (Condition.State state : Condition.State.values()) {
      states.add(state == condition.state() ? 1 : 0, new Label("state", Names.of(state)));
    }
    gauge("definition_errors", "Mistakes that keep the definition files from being in force.")
        .add(parts.files().errors().size());
  }

  private void engine() {
    counter("samples_total", "Samples from inputs and collectors.")
        .add(parts.tally().accepted().sum(), new Label("outcome", "accepted"))
        .add(parts.tally().rejected().sum(), new Label("outcome", "rejected"));
    counter("commits_total", "Commits of the evaluator's work.").add(parts.engine().commits());
    counter("engine_failures_total", "Failures to open the store, to evaluate or to commit.")
        .add(condition.failures());
    Family lag = gauge("lag_seconds", "How long the last probe waited for its commit.");
    survey.lag().ifPresent(waited -> lag.add(waited.toNanos() / 1e9));
  }

  private void census(Census census) {
    gauge("agents", "Agents that exist.").add(census.agents());
    gauge("modules", "Modules that exist.").add(census.modules());
    gauge("alerts", "Alerts that exist.").add(census.alerts());
    gauge("fired_alerts", "Alerts with an open problem.").add(census.firedAlerts());
  }

  private void queues(List<Backlog> backlog, SortedSet<String> commands, long now) {
    SortedMap<String, Backlog> queues = new TreeMap<>();
    commands.forEach(command -> queues.put(command, new Backlog(command, 0, 0, 0, 0)));
    backlog.forEach(queue -> queues.put(queue.command(), queue));
    byCommand(
        gauge("pending_deliveries", "Notifications that are still to be delivered."),
        queues,
        Backlog::pending);
    byCommand(
        gauge("queue_age_seconds", "How long the oldest pending notification has waited."),
        queues,
        queue -> Survey.queueAge(queue, now));
    byCommand(
        gauge("failed_deliveries", "Notifications that have failed, and are still kept."),
        queues,
        Backlog::failed);
  }

  private static void byCommand(
      Family family, Map<String, Backlog> queues, Function<Backlog, Number> figure) {
    queues.forEach((name, queue) -> family.add(figure.apply(queue), new Label("command", name)));
  }

  /** Starts each counter at zero, since Prometheus sees no increase in a series' first value. */
  private void attempts(SortedSet<String> commands) {
    Map<Channels.Tried, Long> counts = parts.channels().attempts();
    SortedSet<String> names = new TreeSet<>(commands);
    counts.keySet().forEach(tried -> names.add(tried.command()));
    Family family = counter("delivery_attempts_total", "Calls of a Command by this server.");
    for (String name : names) {
      for (Attempt.Step step : Attempt.Step.values()) {
        if (step.isSend()) {
          family.add(
              counts.getOrDefault(new Channels.Tried(name, step), 0L),
              new Label("command", name),
              new Label("outcome", Names.of(step)));
        }
      }
    }
  }

  private void resources() {
    survey
        .disk()
        .ifPresent(
            disk -> {
              gauge("disk_free_bytes", "Usable space where the state is kept.").add(disk.free());
              gauge("disk_size_bytes", "The size of that file system.").add(disk.size());
            });
    Runtime runtime = Runtime.getRuntime();
    gauge("heap_used_bytes", "The Java heap in use, garbage included.")
        .add(runtime.totalMemory() - runtime.freeMemory());
    gauge("heap_max_bytes", "The most that the Java heap may grow to.").add(runtime.maxMemory());
  }

  /** Returns the commands that actions name. */
  private SortedSet<String> commands() {
    SortedSet<String> names = new TreeSet<>();
    parts.engine().catalog().stream()
        .flatMap(catalog -> catalog.definitions().actions().values().stream())
        .forEach(action -> names.add(action.route().command()));
    return names;
  }

  private Family gauge(String name, String help) {
    return out.gauge(PREFIX + name, help);
  }

  private Family counter(String name, String help) {
    return out.counter(PREFIX + name, help);
  }
}
