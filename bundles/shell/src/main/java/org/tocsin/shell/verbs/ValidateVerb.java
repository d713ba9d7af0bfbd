package org.tocsin.shell.verbs;

import java.util.List;
import org.tocsin.core.message.AlertKey;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "validate",
    description = "Reset alerts: clear their counters, and announce no recovery.",
    footer = "  tocsin:validate web-1 cpu")
final class ValidateVerb extends Report<List<AlertKey>> {
  @Mixin final ChosenAlerts chosen = new ChosenAlerts();

  @Override
  protected List<AlertKey> perform(Context context) {
    return context.monitoring().validate(chosen.selection());
  }

  @Override
  protected void print(List<AlertKey> alerts, Screen screen) {
    Phrases.affected("Validated", alerts, screen);
  }
}
