package org.tocsin.shell.verbs;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Logs.EventView;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "events",
    description = "List the event log, newest first, or validate events.",
    footer = {
      "  tocsin:events --agent web-1 --since 12h --unvalidated",
      "  tocsin:events --validate 41 42"
    })
final class EventsVerb extends Verb {
  @Option(names = "--agent", paramLabel = "NAME", description = "Only those of this agent.")
  @Completes(Source.AGENT)
  @Nullable String agent;

  @Option(names = "--module", paramLabel = "NAME", description = "Only those of this module.")
  @Completes(Source.MODULE)
  @Nullable String module;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "Only this type, such as alert_fired.")
  @Completes(Source.EVENT_TYPE)
  @Nullable String type;

  @Option(names = "--since", paramLabel = "TIME", description = Phrases.PAST)
  @Nullable Instant since;

  @Option(names = "--unvalidated", description = "Only those that nobody has dealt with.")
  boolean unvalidated;

  @Option(
      names = "--validate",
      arity = "1..*",
      paramLabel = "ID",
      description = "Mark these events as dealt with, and list nothing.")
  List<Long> ids = new ArrayList<>();

  @Mixin final Slice slice = new Slice();

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    Logs.EventFilter filter = new Logs.EventFilter(agent, module, type, unvalidated, since, 0);
    if (ids.isEmpty()) {
      format.print(context.screen(), context.logs().events(filter, slice.paging()), this::list);
    } else if (filter.equals(Logs.EventFilter.ALL)) {
      format.print(
          context.screen(),
          new Validated(context.logs().validateEvents(ids)),
          (result, screen) ->
              screen.line("Validated " + Phrases.count(result.validated(), "event.", "events.")));
    } else {
      throw new Failure("give either --validate or filters");
    }
  }

  private void list(Page<EventView> page, Screen screen) {
    Table<EventView> table =
        new Table<EventView>()
            .column("ID", EventView::id)
            .column("TIME", EventView::time)
            .column("TYPE", EventView::type)
            .column("SEVERITY", EventView::severity)
            .column("AGENT", EventView::agent)
            .column("MODULE", EventView::module)
            .column("VALIDATED", EventView::validated)
            .column("FIELDS", EventsVerb::fields)
            .column("TEXT", EventView::text);
    slice.print(page, "events", table, screen);
  }

  private static List<String> fields(EventView event) {
    return event.fields().entrySet().stream()
        .map(field -> field.getKey() + "=" + field.getValue())
        .sorted()
        .toList();
  }

  record Validated(int validated) {}
}
