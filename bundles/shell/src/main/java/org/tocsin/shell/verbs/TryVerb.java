package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.Fields;
import org.tocsin.server.operations.Deliveries.Trial;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Printable;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "try",
    description = {
      "Send a test message now, and show the real answer.",
      "It fails unless every recipient got it. Nothing is queued or retried."
    },
    footer = {"  tocsin:try mail-ops", "  tocsin:try mail to=me@example.org subject=Hello"})
final class TryVerb extends Verb {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "An action or, if there is none of that name, a Command.")
  @Completes(Source.ACTION_OR_COMMAND)
  String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FIELD=VALUE",
      description = "A field to set or replace. tocsin:commands NAME lists them.")
  @Completes(Source.FIELD)
  List<String> settings = new ArrayList<>();

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    List<Trial> trials = context.deliveries().sendTest(name, fields());
    format.print(context.screen(), trials, TryVerb::printDelivered);
    if (trials.isEmpty()) {
      throw new Failure("not delivered: there is no recipient");
    }
    List<String> failures =
        trials.stream().filter(trial -> !trial.delivered()).map(TryVerb::describe).toList();
    if (!failures.isEmpty()) {
      throw new Failure(String.join("\n", failures));
    }
  }

  private Fields fields() {
    return new Fields(
        Phrases.fields(settings).entrySet().stream()
            .map(field -> new Fields.Entry(FieldKey.parse(field.getKey()), field.getValue()))
            .toList());
  }

  private static void printDelivered(List<Trial> trials, Screen screen) {
    trials.stream().filter(Trial::delivered).map(TryVerb::describe).forEach(screen::line);
  }

  private static String describe(Trial trial) {
    String outcome = trial.delivered() ? "Delivered" : "not delivered (" + trial.outcome() + ")";
    return Printable.line(Phrases.answer(outcome, trial.to(), trial.detail()))
        + " ["
        + trial.durationMillis()
        + " ms]";
  }
}
