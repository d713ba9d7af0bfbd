package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Print definitions as one YAML file.",
    footer = {"  tocsin:export", "  tocsin:export actions templates --secrets"})
final class ExportVerb extends Verb {
  @Parameters(paramLabel = "KIND", description = Phrases.KIND + " Default: all, and the settings.")
  List<DefinitionKind> kinds = new ArrayList<>();

  @Option(names = "--secrets", description = "Do not mask secret fields. This is audited.")
  boolean secrets;

  @Override
  public void run(Context context) {
    context.screen().document(context.definitions().export(Set.copyOf(kinds), secrets));
  }
}
