package org.tocsin.shell.verbs;

import org.tocsin.access.User;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import picocli.CommandLine.Command;

@Command(
    name = "whoami",
    description = "Show the name, role and groups of your token.",
    footer = "  tocsin:whoami")
final class WhoamiVerb extends Report<User> {
  @Override
  protected User perform(Context context) {
    return context.server().user();
  }

  @Override
  protected void print(User user, Screen screen) {
    new Sheet(screen, 0)
        .row("Name", user.name())
        .row("Role", user.role())
        .row("Groups", user.hasGroups() ? user.groups() : "all")
        .print();
  }
}
