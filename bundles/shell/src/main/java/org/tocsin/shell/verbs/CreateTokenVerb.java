package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.server.operations.Credentials;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Deadline;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "create-token",
    description = {
      "Make a named token, and print it.",
      "Only its hash is kept, so it cannot be shown again."
    },
    footer = {
      "  tocsin:create-token prometheus sender",
      "  tocsin:create-token ann operator --group web --expires 90d"
    })
final class CreateTokenVerb extends Report<Credentials.Issued> {
  @Parameters(index = "0", paramLabel = "NAME", description = "What the audit log is to show.")
  String name = "";

  @Parameters(
      index = "1",
      paramLabel = "ROLE",
      description = "One of sender, viewer, operator, administrator.")
  Role role = Role.SENDER;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Limit it to this group. Repeat it for more. Default: no limit.")
  @Completes(Source.GROUP)
  List<String> groups = new ArrayList<>();

  @Option(
      names = "--expires",
      paramLabel = "TIME",
      description = "A date and time, or a duration from now. Default: never.")
  @Nullable Deadline expires;

  @Override
  protected Credentials.Issued perform(Context context) {
    return context
        .credentials()
        .createToken(
            new User(name, role, Set.copyOf(groups)), expires == null ? null : expires.time());
  }

  @Override
  protected void print(Credentials.Issued issued, Screen screen) {
    screen.line(issued.token());
  }
}
