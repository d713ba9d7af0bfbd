package org.tocsin.cli.offline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.core.replay.Simulation;
import org.tocsin.formats.SampleReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tocsin replay}. */
@Command(
    name = "replay",
    description = "Print the notifications that files of samples would cause. Sends nothing.")
public final class ReplayCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--config",
      required = true,
      paramLabel = "PATH",
      description = "A definition file, or a folder of them.")
  Path config = Path.of("");

  @Option(names = "--json", description = "Print one line of JSON for each notification.")
  boolean json;

  @Option(names = "--agent", paramLabel = "A", description = "The agent of rows that name none.")
  @Nullable String agent;

  @Option(names = "--module", paramLabel = "M", description = "The module of rows that name none.")
  @Nullable String module;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV, JSON or JSON Lines, each in time order; - is standard input.")
  List<Path> files = new ArrayList<>();

  @Override
  public Integer call() {
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    try {
      Catalog catalog = DefinitionPath.load(config);
      ReplayReport report = new ReplayReport(catalog, json, out, err);
      Simulation simulation = new Simulation(catalog.definitions(), report::print);
      try (Arrivals arrivals = new Arrivals(report::rejected)) {
        for (Path file : files) {
          arrivals.open(
              file,
              new SampleReader.Options(catalog.definitions().settings().zone(), agent, module));
        }
        for (Optional<Arrivals.Batch> batch = arrivals.next();
            batch.isPresent();
            batch = arrivals.next()) {
          report.count(batch.get(), simulation.accept(batch.get().time(), batch.get().samples()));
        }
      }
      return report.finish() ? 0 : 1;
    } catch (InvalidDefinitionsException | IOException e) {
      err.println(e.getMessage());
      return 1;
    }
  }
}
