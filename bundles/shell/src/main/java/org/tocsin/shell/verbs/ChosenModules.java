package org.tocsin.shell.verbs;

import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import picocli.CommandLine.Parameters;

/** The arguments that narrow a view to some agents and modules. */
final class ChosenModules {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "AGENT",
      description = Phrases.AGENT + " Default: all.")
  @Completes(Source.AGENT)
  Glob agent = Glob.ALL;

  @Parameters(index = "1", arity = "0..1", paramLabel = "MODULE", description = Phrases.MODULE)
  @Completes(Source.MODULE)
  Glob module = Glob.ALL;

  Selection selection(Glob template) {
    return new Selection(agent, module, template);
  }
}
