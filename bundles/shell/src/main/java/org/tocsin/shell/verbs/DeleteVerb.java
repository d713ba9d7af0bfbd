package org.tocsin.shell.verbs;

import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "delete",
    description = "Delete a definition, unless others use it.",
    footer = "  tocsin:delete action mail-me")
final class DeleteVerb extends Verb {
  @Mixin final ChosenDefinition chosen = new ChosenDefinition();

  @Override
  public void run(Context context) {
    context.definitions().delete(chosen.kind, chosen.name);
  }
}
