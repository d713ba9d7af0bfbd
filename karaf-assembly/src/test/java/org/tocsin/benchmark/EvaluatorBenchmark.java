package org.tocsin.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.tocsin.api.Priority;
import org.tocsin.api.Value;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Sample;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.config.Sources;
import org.tocsin.core.definition.SourceFile;
import org.tocsin.core.evaluator.Evaluator;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.Changes;
import org.tocsin.core.state.Snapshot;

/** JMH on the evaluator alone. Each result is for one sample, log line or message. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EvaluatorBenchmark {
  private static final int BATCH = 1_000;
  private static final long START = 1_800_000_000_000L;
  private static final long INTERVAL = 10_000;
  private static final String ACTION = "actions: [{name: note, command: audit}]\n";

  static void run() throws RunnerException {
    new Runner(new OptionsBuilder().include(EvaluatorBenchmark.class.getName()).build()).run();
  }

  static Evaluator evaluator(String yaml, long now) throws InvalidDefinitionsException {
    Sources sources =
        new Sources(List.of(new SourceFile("rules.yaml", ACTION + yaml)), List.of(), Map.of());
    return new Evaluator(Catalog.load(sources).definitions(), Snapshot.EMPTY, now, "benchmark");
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public Changes threshold(Thresholds state) {
    return state.next();
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public Changes equation(Equations state) {
    return state.next();
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public Changes correlation(Logs state) {
    state.now += INTERVAL;
    state.evaluator.advance(state.now);
    state.evaluator.report(state.lines);
    return state.evaluator.drain();
  }

  @Benchmark
  public List<Draft.Shown> macros(Macros state) {
    return new Draft(state.notification, CommandSpec.of("audit", Macros.FIELDS)).visibleFields();
  }

  /** A thousand agents, each with one healthy module that reports every 10 s. */
  abstract static class Fleet {
    private final List<List<Sample>> batches = new ArrayList<>();
    private Evaluator evaluator;
    private long rounds;

    void start(String yaml) throws InvalidDefinitionsException {
      evaluator = evaluator(yaml, START);
      Random random = new Random(1);
      while (batches.size() < 16) {
        batches.add(
            IntStream.range(0, BATCH)
                .mapToObj(n -> new Sample("host-" + n, "x", Value.of(random.nextInt(8_000) / 1e2)))
                .toList());
      }
    }

    Changes next() {
      evaluator.advance(START + ++rounds * INTERVAL);
      evaluator.accept(batches.get((int) (rounds % batches.size())));
      return evaluator.drain();
    }
  }

  /** An "above 90" alert on each module. */
  @State(Scope.Thread)
  public static class Thresholds extends Fleet {
    @Setup
    public void setUp() throws InvalidDefinitionsException {
      start(
          """
          templates: [{name: t, condition: {above: 90}, default_action: note}]
          alerts: [{template: t, agent: "*", module: x}]
          """);
    }
  }

  /** An equation on each agent. */
  @State(Scope.Thread)
  public static class Equations extends Fleet {
    @Param({"superior(x, 90, 1h)", "average(x, 1h, superior, 90)"})
    public String text;

    @Setup
    public void setUp() throws InvalidDefinitionsException {
      start(
          """
          templates: [{name: t, condition: {equation: "%s"}, default_action: note}]
          alerts: [{template: t, agent: "*"}]
          """
              .formatted(text));
      next();
      while (super.evaluator.historyWanted().isPresent()) {
        super.evaluator.refill(Map.of());
      }
    }
  }

  /** One rule, grouped by agent, which one line in 50 counts toward. */
  @State(Scope.Thread)
  public static class Logs {
    private final List<LogLine> lines =
        IntStream.range(0, BATCH)
            .mapToObj(
                n ->
                    new LogLine(
                        "host-" + n,
                        "sshd",
                        Priority.INFORMATIONAL,
                        (n % 50 == 0 ? "Failed" : "Accepted") + " password for deploy, port " + n,
                        Map.of(),
                        null))
            .toList();
    private Evaluator evaluator;
    private long now = START;

    @Setup
    public void setUp() throws InvalidDefinitionsException {
      evaluator =
          evaluator(
              """
              correlations:
                - name: guessing
                  rule: (log.source = "sshd" and log.text ~ "Failed password") count 20
                  window: 60s
                  group_by: agent
                  actions: [note]
              """,
              START);
    }
  }

  /** A message with six macros. */
  @State(Scope.Thread)
  public static class Macros {
    private static final List<FieldSpec> FIELDS = CommandSpec.declaredBy(Note.class).fields();

    private Notification notification;

    @Setup
    public void setUp() throws InvalidDefinitionsException {
      Evaluator evaluator =
          evaluator(
              """
              templates:
                - name: t
                  condition: {above: 90}
                  default_action: note
                  fields:
                    field1: "_timestamp_ _agent_: _module_ is _data_ (_alert_name_, _modulestatus_)"
              alerts: [{template: t, agent: "*", module: x}]
              """,
              START);
      evaluator.accept(List.of(new Sample("host", "x", Value.of(95.5))));
      notification = evaluator.drain().notifications().get(0);
    }
  }

  @Declaration(name = "audit", description = "", fields = @Field(name = "message", label = ""))
  private static final class Note {}
}
