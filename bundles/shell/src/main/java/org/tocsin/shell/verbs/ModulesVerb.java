package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.tocsin.core.definition.Status;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.ModuleView;
import org.tocsin.core.view.Page;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Report;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "modules",
    description = "List modules with their last values, those in trouble first.",
    footer = "  tocsin:modules '*' 'disk*' --status warning")
final class ModulesVerb extends Report<Page<ModuleView>> {
  @Mixin final ChosenModules chosen = new ChosenModules();

  @Option(names = "--status", split = ",", paramLabel = "STATUS", description = Phrases.STATUSES)
  List<Status> statuses = new ArrayList<>();

  @Mixin final Slice slice = new Slice();

  @Override
  protected Page<ModuleView> perform(Context context) {
    return context
        .monitoring()
        .modules(chosen.selection(Glob.ALL), Set.copyOf(statuses), slice.paging());
  }

  @Override
  protected void print(Page<ModuleView> page, Screen screen) {
    Table<ModuleView> table =
        new Table<ModuleView>()
            .column("AGENT", ModuleView::agent)
            .column("MODULE", ModuleView::name)
            .column("VARIABLE", row -> row.variable().equals(row.name()) ? null : row.variable())
            .column("STATUS", ModuleView::status)
            .column("VALUE", row -> Phrases.measured(row.value(), row.unit()))
            .column("TIME", ModuleView::time)
            .column("TYPE", ModuleView::type)
            .column("FLAGS", row -> new TreeSet<>(row.flags()));
    slice.print(page, "modules", table, screen);
  }
}
