package org.tocsin.shell.verbs;

import java.util.List;
import org.tocsin.server.operations.Credentials.TokenView;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;

@Command(name = "tokens", description = "List the named tokens.", footer = "  tocsin:tokens")
final class TokensVerb extends Report<List<TokenView>> {
  @Override
  protected List<TokenView> perform(Context context) {
    return context.credentials().tokens();
  }

  @Override
  protected void print(List<TokenView> tokens, Screen screen) {
    if (tokens.isEmpty()) {
      screen.line("No named tokens.");
      return;
    }
    new Table<TokenView>()
        .column("NAME", TokenView::name)
        .column("ROLE", TokenView::role)
        .column("CREATED", TokenView::created)
        .column("BY", TokenView::creator)
        .column("EXPIRES", TokenView::expires)
        .column("GROUPS", TokenView::groups)
        .print(tokens, screen);
  }
}
