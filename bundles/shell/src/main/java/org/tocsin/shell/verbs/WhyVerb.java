package org.tocsin.shell.verbs;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.StandaloneAlert;
import org.tocsin.core.text.Glob;
import org.tocsin.server.operations.Account;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "why",
    description = {
      "Say why each alert did or did not notify.",
      "It covers at most 100 modules, those in trouble first."
    },
    footer = {"  tocsin:why web-1", "  tocsin:why web-1 cpu --at 03:15"})
final class WhyVerb extends Report<List<Account>> {
  @Parameters(index = "0", paramLabel = "AGENT", description = "The agent's name.")
  @Completes(Source.AGENT)
  String agent = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "MODULE", description = Phrases.MODULE)
  @Completes(Source.MODULE)
  Glob module = Glob.ALL;

  @Option(names = "--at", paramLabel = "TIME", description = Phrases.PAST + " Default: now.")
  @Nullable Instant at;

  @Override
  protected List<Account> perform(Context context) {
    return context.monitoring().why(agent, module, at);
  }

  @Override
  protected void print(List<Account> accounts, Screen screen) {
    if (accounts.isEmpty()) {
      screen.line("No modules.");
    }
    for (Account account : accounts) {
      screen.line(heading(account));
      account.sentences().forEach(sentence -> screen.line("  " + sentence));
      for (Account.OfAlert alert : account.alerts()) {
        screen.line("  Alert " + alert.template());
        alert.sentences().forEach(sentence -> screen.line("    " + sentence));
      }
    }
  }

  private static String heading(Account account) {
    if (!account.module().isEmpty()) {
      return account.agent() + "/" + account.module();
    }
    return account.agent().equals(StandaloneAlert.AGENT)
        ? "Correlations and trap alerts over all agents"
        : account.agent() + ": alerts without a module";
  }
}
