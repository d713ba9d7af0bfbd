package org.tocsin.shell.verbs;

import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import picocli.CommandLine.Parameters;

/** The arguments that name one definition. */
final class ChosenDefinition {
  @Parameters(index = "0", paramLabel = "KIND", description = Phrases.KIND)
  @Completes(Source.KIND)
  DefinitionKind kind = DefinitionKind.ALERT;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "Its name, as tocsin:definitions lists it.")
  @Completes(Source.DEFINITION)
  String name = "";
}
