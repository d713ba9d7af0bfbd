package org.tocsin.shell.verbs;

import java.util.Map;
import org.tocsin.api.intake.LogLine;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "send-log",
    description = "Send one log line for the correlation alerts to judge. It is not kept.",
    footer = "  tocsin:send-log web-1 'Failed password for root' --source sshd --field user=root")
final class SendLogVerb extends OccurrenceVerb {
  @Parameters(index = "0", paramLabel = "AGENT", description = "The host that wrote it.")
  @Completes(Source.AGENT)
  String agent = "";

  @Parameters(index = "1", paramLabel = "TEXT", description = "The line.")
  String text = "";

  @Override
  Occurrence occurrence(Map<String, String> fields) {
    return new LogLine(
        required("agent", agent), source, severity, required("text", text), fields, time);
  }
}
