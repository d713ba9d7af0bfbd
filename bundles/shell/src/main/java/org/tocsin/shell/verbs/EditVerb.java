package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.server.operations.Editing;
import org.tocsin.shell.frame.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "edit",
    description = {
      "Change some keys of a definition.",
      "One that belongs to a file is changed in that file, or copied."
    },
    footer = {
      "  tocsin:edit action mail-me fields.to=ops@example.org threshold=10m",
      "  tocsin:edit template cpu-high 'condition={above: 95}' max_alerts="
    })
final class EditVerb extends Change {
  @Mixin final ChosenDefinition chosen = new ChosenDefinition();

  @Parameters(index = "2..*", arity = "1..*", paramLabel = "KEY=VALUE", description = Phrases.EDITS)
  List<String> edits = new ArrayList<>();

  @Override
  Editing.Shown change(Context context) {
    return context.definitions().edit(chosen.kind, chosen.name, edits);
  }
}
