package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Page;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "alerts",
    description = "List alerts, fired ones first.",
    footer = {"  tocsin:alerts --state fired,acknowledged", "  tocsin:alerts web-1 cpu"})
final class AlertsVerb extends Report<Page<AlertView>> {
  @Mixin final ChosenModules chosen = new ChosenModules();

  @Parameters(index = "2", arity = "0..1", paramLabel = "TEMPLATE", description = Phrases.TEMPLATE)
  @Completes(Source.TEMPLATE)
  Glob template = Glob.ALL;

  @Option(
      names = "--state",
      split = ",",
      paramLabel = "STATE",
      description = "Only these, of fired, acknowledged, pending, ok.")
  List<AlertView.State> states = new ArrayList<>();

  @Mixin final Slice slice = new Slice();

  @Override
  protected Page<AlertView> perform(Context context) {
    return context
        .monitoring()
        .alerts(chosen.selection(template), Set.copyOf(states), slice.paging());
  }

  @Override
  protected void print(Page<AlertView> page, Screen screen) {
    Table<AlertView> table =
        new Table<AlertView>()
            .column("AGENT", AlertView::agent)
            .column("MODULE", AlertView::module)
            .column("TEMPLATE", AlertView::template)
            .column("STATE", AlertView::state)
            .column("PRIORITY", AlertView::priority)
            .column("MATCHED", row -> row.matched() == 0 ? null : row.matched())
            .column("TIMES", row -> row.timesFired() == 0 ? null : row.timesFired())
            .column("VALUE", AlertView::value)
            .column("SINCE", AlertView::since)
            .column("CODE", AlertView::code)
            .column("NOTES", row -> Phrases.notes(row, screen));
    slice.print(page, "alerts", table, screen);
  }
}
