package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.core.text.Names;
import org.tocsin.server.operations.Editing;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "copy",
    description = "Make a definition from another, whoever owns that.",
    footer = "  tocsin:copy action mail-ops mail-dba fields.to=dba@example.org")
final class CopyVerb extends Change {
  @Mixin final ChosenDefinition chosen = new ChosenDefinition();

  @Parameters(index = "2", paramLabel = "NEW_NAME", description = "The name of the copy.")
  String newName = "";

  @Parameters(index = "3..*", paramLabel = "KEY=VALUE", description = Phrases.EDITS)
  List<String> edits = new ArrayList<>();

  @Override
  Editing.Shown change(Context context) {
    if (newName.contains("=")) {
      throw new Failure("give the name of the copy before " + Names.quote(newName));
    }
    return context.definitions().copy(chosen.kind, chosen.name, newName, edits);
  }
}
