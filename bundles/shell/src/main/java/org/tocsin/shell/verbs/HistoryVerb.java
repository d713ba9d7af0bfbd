package org.tocsin.shell.verbs;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Value;
import org.tocsin.core.text.Numbers;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Csv;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import org.tocsin.shell.output.Sparkline;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description = {
      "Show a module's stored values.",
      "Numbers are drawn as a sparkline, and texts are listed."
    },
    footer = {
      "  tocsin:history web-1 cpu --from 2h",
      "  tocsin:history web-1 cpu --from 2026-03-01 --to 2026-03-02 --csv"
    })
final class HistoryVerb extends Verb {
  private static final Duration DEFAULT_SPAN = Duration.ofDays(1);

  @Parameters(index = "0", paramLabel = "AGENT", description = "The agent's name.")
  @Completes(Source.AGENT)
  String agent = "";

  @Parameters(index = "1", paramLabel = "MODULE", description = "The module's name.")
  @Completes(Source.MODULE)
  String module = "";

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = Phrases.PAST + " Default: a day before --to.")
  @Nullable Instant from;

  @Option(names = "--to", paramLabel = "TIME", description = "Likewise. Default: now.")
  @Nullable Instant to;

  @Option(names = "--table", description = "List every value.")
  boolean table;

  @Option(names = "--csv", description = "Print CSV that is safe to open in a spreadsheet.")
  boolean csv;

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    if (Stream.of(table, csv, format.isJson()).filter(given -> given).count() > 1) {
      throw new Failure("give only one of --table, --csv and --json");
    }
    Screen screen = context.screen();
    Instant end = to == null ? context.server().clock().instant() : to;
    Instant start = from == null ? end.minus(DEFAULT_SPAN) : from;
    if (start.isAfter(end)) {
      throw new Failure("--from, " + screen.spell(start) + ", is after --to, " + screen.spell(end));
    }
    List<Stored> values =
        context.monitoring().history(agent, module, start, end).stream()
            .map(point -> new Stored(Instant.ofEpochMilli(point.time()), point.value()))
            .toList();
    if (csv) {
      printCsv(values, screen);
    } else if (values.isEmpty() && !format.isJson()) {
      screen.line("No values from " + screen.spell(start) + " to " + screen.spell(end) + ".");
    } else {
      format.print(screen, values, this::print);
    }
  }

  private void printCsv(List<Stored> values, Screen screen) {
    screen.line(Csv.line("timestamp", "agent", "module", "value"));
    for (Stored stored : values) {
      String time =
          DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(stored.time().atZone(screen.zone()));
      screen.line(Csv.line(time, agent, module, stored.value().asText()));
    }
  }

  private void print(List<Stored> values, Screen screen) {
    if (table || values.stream().anyMatch(stored -> stored.value() instanceof Value.Text)) {
      new Table<Stored>()
          .column("TIME", Stored::time)
          .column("VALUE", Stored::value)
          .print(values, screen);
      return;
    }
    Comparator<Stored> byNumber = Comparator.comparingDouble(Stored::number);
    screen.line(Sparkline.of(values.stream().mapToDouble(Stored::number).toArray()));
    new Sheet(screen, 0)
        .row("Values", values.size() + " since " + screen.spell(values.get(0).time()))
        .row("Min", Collections.min(values, byNumber).spell(screen))
        .row("Max", Collections.max(values, byNumber).spell(screen))
        .row("Last", values.get(values.size() - 1).spell(screen))
        .print();
  }

  record Stored(Instant time, Value value) {
    double number() {
      return Numbers.leading(value);
    }

    String spell(Screen screen) {
      return value.asText() + " at " + screen.spell(time);
    }
  }
}
