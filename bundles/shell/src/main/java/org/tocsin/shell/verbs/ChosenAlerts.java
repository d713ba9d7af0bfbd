package org.tocsin.shell.verbs;

import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import picocli.CommandLine.Parameters;

/**
 * The arguments that choose alerts to act on. The agent is required, so that all is never meant by
 * accident.
 */
final class ChosenAlerts {
  @Parameters(index = "0", paramLabel = "AGENT", description = Phrases.AGENT)
  @Completes(Source.AGENT)
  Glob agent = Glob.ALL;

  @Parameters(index = "1", arity = "0..1", paramLabel = "MODULE", description = Phrases.MODULE)
  @Completes(Source.MODULE)
  Glob module = Glob.ALL;

  @Parameters(index = "2", arity = "0..1", paramLabel = "TEMPLATE", description = Phrases.TEMPLATE)
  @Completes(Source.TEMPLATE)
  Glob template = Glob.ALL;

  Selection selection() {
    return new Selection(agent, module, template);
  }
}
