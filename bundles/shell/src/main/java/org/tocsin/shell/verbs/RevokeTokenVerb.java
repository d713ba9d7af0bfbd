package org.tocsin.shell.verbs;

import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Verb;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "revoke-token",
    description = "Delete a named token, and end its SSH sessions.",
    footer = "  tocsin:revoke-token ann")
final class RevokeTokenVerb extends Verb {
  @Parameters(index = "0", paramLabel = "NAME", description = "As tocsin:tokens lists it.")
  @Completes(Source.TOKEN)
  String name = "";

  @Override
  public void run(Context context) {
    context.credentials().revokeToken(name);
  }
}
