package org.tocsin.shell.verbs;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.view.Page;
import org.tocsin.core.view.Paging;
import org.tocsin.server.operations.Logs;
import org.tocsin.server.operations.Logs.EventView;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "watch",
    description = {
      "Follow alerts as they fire and recover, until Ctrl-C.",
      "It shows the event log's new alert events. With --json each is one line."
    },
    footer = {"  tocsin:watch", "  tocsin:watch 'web-*' --count 1 --json"})
final class WatchVerb extends Verb {
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final String ALERT_EVENT = "alert_";

  @Mixin final ChosenModules chosen = new ChosenModules();

  @Option(names = "--count", paramLabel = "N", description = "Stop after N events.")
  long count = Long.MAX_VALUE;

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    if (count < 1) {
      throw new Failure("--count must be 1 or more");
    }
    Screen screen = context.screen();
    long lastId = lastId(context.logs().events(Logs.EventFilter.ALL, Paging.FIRST), 0);
    long left = count;
    while (left > 0 && context.caller().staysFor(PAUSE)) {
      Logs.EventFilter newer = new Logs.EventFilter(null, null, null, false, null, lastId);
      Page<EventView> page = context.logs().events(newer, new Paging(0, Paging.MAX_LIMIT));
      if (page.items().size() == Paging.MAX_LIMIT && page.total() > Paging.MAX_LIMIT) {
        throw new Failure("events come faster than they can be shown: use tocsin:events");
      }
      List<EventView> wanted =
          page.items().stream()
              .filter(this::isWanted)
              .sorted(Comparator.comparingLong(EventView::id))
              .limit(left)
              .toList();
      wanted.forEach(event -> format.print(screen, event, WatchVerb::print));
      screen.flush();
      left -= wanted.size();
      lastId = lastId(page, lastId);
    }
  }

  private static long lastId(Page<EventView> page, long otherwise) {
    return page.items().stream().mapToLong(EventView::id).max().orElse(otherwise);
  }

  private boolean isWanted(EventView event) {
    return event.type().startsWith(ALERT_EVENT)
        && chosen.agent.matches(event.agent())
        && chosen.module.matches(event.module());
  }

  private static void print(EventView event, Screen screen) {
    String what =
        event.type().equals(LoggedEvent.VALIDATED)
            ? "validated"
            : event.type().substring(ALERT_EVENT.length());
    screen.line("%s  %-12s  %s".formatted(screen.spell(event.time()), what, event.text()));
  }
}
