package org.tocsin.shell.verbs;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Logs.NoticeView;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "notices",
    description = "List what the notify Command has left, newest first.",
    footer = "  tocsin:notices --recipient admin")
final class NoticesVerb extends Report<Page<NoticeView>> {
  @Option(
      names = "--recipient",
      paramLabel = "NAME",
      description = "Only those for this user, or @group.")
  @Nullable String recipient;

  @Mixin final Slice slice = new Slice();

  @Override
  protected Page<NoticeView> perform(Context context) {
    return context.logs().notices(recipient, slice.paging());
  }

  @Override
  protected void print(Page<NoticeView> page, Screen screen) {
    Table<NoticeView> table =
        new Table<NoticeView>()
            .column("TIME", NoticeView::time)
            .column("TO", NoticeView::recipient)
            .column("TITLE", NoticeView::title)
            .column("TEXT", NoticeView::text);
    slice.print(page, "notices", table, screen);
  }
}
