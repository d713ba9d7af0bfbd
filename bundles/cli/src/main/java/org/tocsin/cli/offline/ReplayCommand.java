package org.tocsin.cli.offline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tocsin.cli.support.HelpOption;
import org.tocsin.config.Catalog;
import org.tocsin.config.InvalidDefinitionsException;
import org.tocsin.core.replay.Recorder;
import org.tocsin.core.replay.Simulation;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.Paging;
import org.tocsin.core.view.Selection;
import org.tocsin.formats.SampleReader;
import org.tocsin.formats.report.PageFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tocsin replay}. */
@Command(
    name = "replay",
    description =
        "Print the notifications that files of samples, events and logs would cause. Sends nothing.")
public final class ReplayCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Mixin HelpOption help = new HelpOption();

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

  @Option(
      names = "--module",
      paramLabel = "M",
      description = "The module of samples that name none.")
  @Nullable String module;

  @Option(
      names = "--source",
      paramLabel = "S",
      description =
          "The source of events and log lines that name none. With it, a file may be plain text.")
  @Nullable String source;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description =
          "Run the clock to this time, or for this long after the last row, so that timers fire.")
  String until = "";

  @Mixin DialectOptions dialect = new DialectOptions();

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with charts.")
  @Nullable Path html;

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
      ZoneId zone = catalog.definitions().settings().zone();
      Ending ending = Ending.parse(until, zone).orElse(null);
      if (ending == null) {
        err.println(
            "--until: "
                + Names.quote(until)
                + " is neither a duration such as 2h nor a time such as "
                + Moments.FORMS);
        return 1;
      }
      report.warnOfDefinitions();
      PageFile page = html == null ? null : PageFile.at(html);
      Recorder recorder = page == null ? null : new Recorder(catalog.definitions(), report::print);
      try (Arrivals arrivals = new Arrivals(report)) {
        for (Path file : files) {
          arrivals.open(
              file,
              new SampleReader.Options(
                  SampleReader.Content.MIXED, zone, agent, module, source, dialect.stated()));
        }
        play(
            arrivals,
            ending,
            recorder == null
                ? new Simulation(catalog.definitions(), report::print)
                : recorder.simulation(),
            report);
      }
      boolean succeeded = report.finish();
      if (page != null && recorder != null) {
        page.write(
            "Replay",
            recorder
                .finish()
                .orElseThrow(() -> new IOException("no page was written, as there were no rows")));
      }
      return succeeded ? 0 : 1;
    } catch (InvalidDefinitionsException | IOException e) {
      err.println(e.getMessage());
      return 1;
    }
  }

  private static void play(
      Arrivals arrivals, Ending ending, Simulation simulation, ReplayReport report)
      throws IOException {
    OptionalLong last = OptionalLong.empty();
    for (OptionalLong time = playNext(arrivals, ending, simulation, report);
        time.isPresent();
        time = playNext(arrivals, ending, simulation, report)) {
      last = time;
    }
    if (last.isPresent()) {
      ending.runOut(simulation, last.getAsLong());
      Paging all = new Paging(0, Paging.MAX_LIMIT);
      report.warnOfAlerts(
          simulation.at(
              last.getAsLong(),
              evaluator -> evaluator.views().alerts(Selection.ALL, Set.of(), all).items()));
    }
  }

  /** Plays one batch, which is garbage before the next is read, and returns its time. */
  private static OptionalLong playNext(
      Arrivals arrivals, Ending ending, Simulation simulation, ReplayReport report)
      throws IOException {
    Arrivals.Batch batch = arrivals.next().filter(next -> ending.admits(next.time())).orElse(null);
    if (batch == null) {
      return OptionalLong.empty();
    }
    report.count(batch, simulation.at(batch.time(), batch::showTo));
    return OptionalLong.of(batch.time());
  }
}
