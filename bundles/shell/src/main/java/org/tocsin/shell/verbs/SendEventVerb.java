package org.tocsin.shell.verbs;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "send-event",
    description = "Add an event to the event log, for the correlation alerts to judge.",
    footer = "  tocsin:send-event 'Backup done' --agent db-1 --type backup --field job=nightly")
final class SendEventVerb extends OccurrenceVerb {
  @Parameters(index = "0", paramLabel = "TEXT", description = "What happened.")
  String text = "";

  @Option(names = "--agent", paramLabel = "NAME", description = "The agent that it concerns.")
  @Completes(Source.AGENT)
  @Nullable String agent;

  @Option(names = "--module", paramLabel = "NAME", description = "The module that it concerns.")
  @Completes(Source.MODULE)
  String module = "";

  @Option(names = "--type", paramLabel = "TYPE", description = "A word. Default: reported.")
  String type = "";

  @Option(names = "--tags", paramLabel = "TAGS", description = "Words with commas between.")
  String tags = "";

  @Option(
      names = "--extra-id",
      paramLabel = "ID",
      description = "Validates the earlier events that have the same one.")
  String extraId = "";

  @Override
  Occurrence occurrence(Map<String, String> fields) {
    return new Event(
        source, severity, required("text", text), agent, module, type, tags, extraId, fields, time);
  }
}
