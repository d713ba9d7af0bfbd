package org.tocsin.shell.verbs;

import java.util.List;
import org.tocsin.core.state.Scope;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "forget",
    description = {
      "Remove modules that no definition names, with their history.",
      "An agent that is left without modules goes too."
    },
    footer = "  tocsin:forget old-web-3")
final class ForgetVerb extends Report<List<Scope>> {
  @Parameters(index = "0", paramLabel = "AGENT", description = Phrases.AGENT)
  @Completes(Source.AGENT)
  Glob agent = Glob.ALL;

  @Parameters(index = "1", arity = "0..1", paramLabel = "MODULE", description = Phrases.MODULE)
  @Completes(Source.MODULE)
  Glob module = Glob.ALL;

  @Override
  protected List<Scope> perform(Context context) {
    return context.monitoring().forget(new Selection(agent, module, Glob.ALL));
  }

  @Override
  protected void print(List<Scope> scopes, Screen screen) {
    Phrases.affected("Forgot", scopes, screen);
  }
}
