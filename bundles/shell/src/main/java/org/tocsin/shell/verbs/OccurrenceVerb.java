package org.tocsin.shell.verbs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.Priority;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Option;

/** What sending an event and sending a log line have in common. */
abstract class OccurrenceVerb extends Verb {
  private static final int MAX_FIELDS = 64;

  @Option(
      names = "--source",
      paramLabel = "NAME",
      description = "The program or file that reports it.")
  String source = "";

  @Option(
      names = "--severity",
      paramLabel = "LEVEL",
      description =
          "One of maintenance, informational (the default), normal, minor, warning, major, critical.")
  Priority severity = Priority.INFORMATIONAL;

  @Option(
      names = "--field",
      paramLabel = "NAME=VALUE",
      description = "A custom field. Repeat it for more.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--time", paramLabel = "TIME", description = "When it happened. " + Phrases.PAST)
  @Nullable Instant time;

  abstract Occurrence occurrence(Map<String, String> fields);

  @Override
  public final void run(Context context) {
    Map<String, String> fields = Phrases.fields(settings);
    if (fields.size() > MAX_FIELDS) {
      throw new Failure("there are more than " + MAX_FIELDS + " custom fields");
    }
    try {
      context.server().intake().report(List.of(occurrence(fields)));
    } catch (UnavailableException e) {
      throw new Failure("it may not have been stored: " + e.getMessage(), e);
    }
  }

  static String required(String what, String text) {
    if (text.isBlank()) {
      throw new Failure("the " + what + " is empty");
    }
    return text;
  }
}
