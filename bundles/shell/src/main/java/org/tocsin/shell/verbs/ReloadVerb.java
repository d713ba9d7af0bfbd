package org.tocsin.shell.verbs;

import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Command;

@Command(
    name = "reload",
    description = {
      "Read the definition files now.",
      "It fails with their errors, if any, and the last good set stays in force."
    },
    footer = "  tocsin:reload")
final class ReloadVerb extends Verb {

  @Override
  public void run(Context context) {
    context.definitions().reload();
  }
}
