package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "cancel",
    description = "Give up pending deliveries. They stay listed as failed.",
    footer = "  tocsin:cancel 3fa85f64")
final class CancelVerb extends Report<CancelVerb.Cancelled> {
  @Parameters(arity = "1..*", paramLabel = "ID", description = Phrases.DELIVERY_ID)
  @Completes(Source.DELIVERY)
  List<String> ids = new ArrayList<>();

  @Override
  protected Cancelled perform(Context context) {
    int cancelled = context.deliveries().cancel(ids);
    if (cancelled == 0) {
      throw new Failure("nothing was cancelled: only a pending delivery can be");
    }
    return new Cancelled(cancelled);
  }

  @Override
  protected void print(Cancelled result, Screen screen) {
    screen.line("Cancelled " + Phrases.count(result.cancelled(), "delivery.", "deliveries."));
  }

  record Cancelled(int cancelled) {}
}
