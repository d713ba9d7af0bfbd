package org.tocsin.shell.verbs;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Logs.AuditView;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "List who changed what, newest first.",
    footer = "  tocsin:audit --user admin --limit 20")
final class AuditVerb extends Report<Page<AuditView>> {
  @Option(names = "--user", paramLabel = "NAME", description = "Only what this user did.")
  @Nullable String user;

  @Mixin final Slice slice = new Slice();

  @Override
  protected Page<AuditView> perform(Context context) {
    return context.logs().audit(user, slice.paging());
  }

  @Override
  protected void print(Page<AuditView> page, Screen screen) {
    Table<AuditView> table =
        new Table<AuditView>()
            .column("TIME", AuditView::time)
            .column("USER", AuditView::user)
            .column("OPERATION", AuditView::operation)
            .column("TEXT", AuditView::text);
    slice.print(page, "audit entries", table, screen);
  }
}
