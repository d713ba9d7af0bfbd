package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "retry",
    description = {
      "Send failed deliveries again, and pending ones at once.",
      "It fails if a delivery that was named is left alone."
    },
    footer = {"  tocsin:retry 3fa85f64", "  tocsin:retry --all"})
final class RetryVerb extends Verb {
  @Parameters(paramLabel = "ID", description = Phrases.DELIVERY_ID)
  @Completes(Source.DELIVERY)
  List<String> ids = new ArrayList<>();

  @Option(names = "--all", description = "Every failed or pending delivery.")
  boolean all;

  @Option(
      names = "--force",
      description = "Resend a firing even though its recovery has been delivered.")
  boolean force;

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    if (all != ids.isEmpty()) {
      throw new Failure("give either ids or --all");
    }
    Deliveries.Retried retried = context.deliveries().retry(ids, force);
    format.print(context.screen(), retried, this::print);
    if (!all && !retried.skipped().isEmpty()) {
      throw new Failure(String.join("\n", retried.skipped()));
    }
  }

  private void print(Deliveries.Retried retried, Screen screen) {
    if (all || retried.queued() > 0) {
      screen.line("Queued " + Phrases.count(retried.queued(), "delivery.", "deliveries."));
    }
    if (all) {
      retried.skipped().forEach(screen::line);
    }
  }
}
