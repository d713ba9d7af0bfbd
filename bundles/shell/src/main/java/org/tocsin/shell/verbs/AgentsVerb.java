package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.definition.AgentDefinition;
import org.tocsin.core.definition.Status;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.AgentView;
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
    name = "agents",
    description = "List agents, those in trouble first.",
    footer = "  tocsin:agents 'web-*' --status critical,unknown")
final class AgentsVerb extends Report<Page<AgentView>> {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "AGENT",
      description = Phrases.AGENT + " Default: all.")
  @Completes(Source.AGENT)
  Glob agent = Glob.ALL;

  @Option(names = "--status", split = ",", paramLabel = "STATUS", description = Phrases.STATUSES)
  List<Status> statuses = new ArrayList<>();

  @Mixin final Slice slice = new Slice();

  @Override
  protected Page<AgentView> perform(Context context) {
    return context.monitoring().agents(agent, Set.copyOf(statuses), slice.paging());
  }

  @Override
  protected void print(Page<AgentView> page, Screen screen) {
    Table<AgentView> table =
        new Table<AgentView>()
            .column("AGENT", AgentView::name)
            .column("STATUS", AgentView::status)
            .column("GROUP", AgentView::group)
            .column("MODULES", AgentView::modules)
            .column("FIRED", AgentView::firedAlerts)
            .column("LAST CONTACT", AgentView::lastContact)
            .column("PARENT", AgentView::parent)
            .column("LOGTREND", AgentsVerb::numbers)
            .column("FLAGS", row -> new TreeSet<>(row.flags()));
    slice.print(page, "agents", table, screen);
  }

  /** Spells the numbers as an equation does. */
  private static @Nullable String numbers(AgentView agent) {
    AgentDefinition.LogTrendId id = agent.logtrend();
    return id == null ? null : "[" + id.source() + ", " + id.agent() + "]";
  }
}
