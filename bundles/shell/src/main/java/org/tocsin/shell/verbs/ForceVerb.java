package org.tocsin.shell.verbs;

import java.util.List;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "force",
    description = "Run the actions of alerts now, with N/A as data.",
    footer = "  tocsin:force web-1 cpu cpu-high")
final class ForceVerb extends Report<List<String>> {
  @Mixin final ChosenAlerts chosen = new ChosenAlerts();

  @Override
  protected List<String> perform(Context context) {
    return context.monitoring().force(chosen.selection());
  }

  @Override
  protected void print(List<String> accounts, Screen screen) {
    accounts.forEach(screen::line);
  }
}
