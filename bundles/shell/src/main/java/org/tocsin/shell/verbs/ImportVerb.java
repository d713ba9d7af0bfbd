package org.tocsin.shell.verbs;

import org.jspecify.annotations.Nullable;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.InputFile;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Add the days of an iCalendar file to a calendar.",
    footer = "  tocsin:import holidays france.ics --same-as sunday")
final class ImportVerb extends Report<ImportVerb.Imported> {
  @Parameters(
      index = "0",
      paramLabel = "CALENDAR",
      description = "The calendar. It is created if need be.")
  @Completes(Source.CALENDAR)
  String calendar = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "An .ics file on the server.")
  String file = "";

  @Option(
      names = "--same-as",
      paramLabel = "DAY",
      description = "The weekday that they count as. Default: holiday.")
  @Completes(Source.SAME_AS)
  String sameAs = "holiday";

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "The only group of templates that they apply to.")
  @Completes(Source.GROUP)
  @Nullable String group;

  @Override
  protected Imported perform(Context context) {
    byte[] icalendar = InputFile.named(file, context.caller()).bytes();
    return new Imported(context.definitions().importDays(calendar, icalendar, sameAs, group));
  }

  @Override
  protected void print(Imported result, Screen screen) {
    screen.line("Imported " + Phrases.count(result.imported(), "day.", "days."));
  }

  record Imported(int imported) {}
}
