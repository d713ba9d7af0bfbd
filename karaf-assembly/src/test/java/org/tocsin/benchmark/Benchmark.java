package org.tocsin.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program behind {@code karaf-assembly/benchmark}. See docs/performance.md. */
@Command(name = "benchmark", description = "Measures the built distribution.")
public final class Benchmark implements Callable<Integer> {

  @Parameters(
      paramLabel = "SCENARIO",
      defaultValue = "compare",
      description = "Any of ${COMPLETION-CANDIDATES}. The default is ${DEFAULT-VALUE}.")
  private List<Scenario> scenarios;

  @Option(names = "--warm-up", paramLabel = "SECONDS", defaultValue = "90")
  private int warmUp;

  @Option(names = "--measure", paramLabel = "SECONDS", defaultValue = "60")
  private int length;

  @Option(names = "--series", arity = "1..*", paramLabel = "CSV", description = "For DISK.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--help", usageHelp = true)
  private boolean help;

  public static void main(String[] arguments) {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () ->
                    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
    System.exit(
        new CommandLine(new Benchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    Bench bench =
        new Bench(
            Path.of(System.getProperty("java.io.tmpdir")),
            Duration.ofSeconds(warmUp),
            Duration.ofSeconds(length),
            files);
    System.out.printf(
        "Java %s on %d processors%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (Scenario scenario : scenarios) {
      switch (scenario) {
        case COMPARE -> Comparison.run(bench);
        case SQLITE -> Scenarios.sqlite(bench);
        case POSTGRESQL -> Scenarios.postgresql(bench);
        case MILLION -> Scenarios.million(bench);
        case SOAK -> Scenarios.soak(bench);
        case STORM -> Storm.run(bench);
        case STARTS -> Starts.run(bench);
        case TAKEOVER -> Takeover.run(bench);
        case DISK -> DiskUse.run(bench);
        case EVALUATOR -> EvaluatorBenchmark.run();
      }
    }
    return 0;
  }

  private enum Scenario {
    COMPARE,
    SQLITE,
    POSTGRESQL,
    MILLION,
    SOAK,
    STORM,
    STARTS,
    TAKEOVER,
    DISK,
    EVALUATOR
  }
}
