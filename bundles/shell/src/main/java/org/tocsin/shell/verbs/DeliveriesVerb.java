package org.tocsin.shell.verbs;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.view.Page;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.server.operations.DeliveryDetail;
import org.tocsin.server.operations.DeliveryDetail.AttemptView;
import org.tocsin.server.operations.DeliveryView;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Slice;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import org.tocsin.shell.output.Table;
import org.tocsin.store.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "deliveries",
    description = "List what went to whom, or show one message and every attempt.",
    footer = {"  tocsin:deliveries --state failed --command mail", "  tocsin:deliveries 3fa85f64"})
final class DeliveriesVerb extends Verb {
  private static final int SHOWN_OF_ID = 8;

  @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = Phrases.DELIVERY_ID)
  @Completes(Source.DELIVERY)
  @Nullable String id;

  @Option(
      names = "--state",
      paramLabel = "STATE",
      description = "Only pending, delivered or failed ones.")
  @Nullable Progress progress;

  @Option(
      names = "--command",
      paramLabel = "NAME",
      description = "Only those through this Command.")
  @Completes(Source.COMMAND)
  @Nullable String command;

  @Option(names = "--action", paramLabel = "NAME", description = "Only those of this action.")
  @Completes(Source.ACTION)
  @Nullable String action;

  @Option(names = "--agent", paramLabel = "NAME", description = "Only those about this agent.")
  @Completes(Source.AGENT)
  @Nullable String agent;

  @Mixin final Slice slice = new Slice();

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    Deliveries.Filter filter = new Deliveries.Filter(progress, command, action, agent);
    if (id == null) {
      format.print(context.screen(), context.deliveries().list(filter, slice.paging()), this::list);
    } else if (filter.equals(Deliveries.Filter.ALL)) {
      format.print(context.screen(), context.deliveries().show(id), DeliveriesVerb::show);
    } else {
      throw new Failure("give either an id or filters");
    }
  }

  private void list(Page<DeliveryView> page, Screen screen) {
    Table<DeliveryView> table =
        new Table<DeliveryView>()
            .column("ID", row -> row.id().substring(0, Math.min(SHOWN_OF_ID, row.id().length())))
            .column("TIME", DeliveryView::time)
            .column("KIND", DeliveryView::kind)
            .column("ALERT", DeliveriesVerb::alert)
            .column("ACTION", DeliveryView::action);
    slice.print(page, "deliveries", withProgress(table), screen);
  }

  private static void show(DeliveryDetail detail, Screen screen) {
    Sheet head = new Sheet(screen, 0).row("Summary", detail.summary());
    detail.deliveries().stream()
        .findFirst()
        .ifPresent(
            first ->
                head.row("Id", first.id())
                    .row("Time", first.time())
                    .row("Kind", first.kind())
                    .row("Alert", alert(first))
                    .row("Action", first.action() + " (" + first.command() + ")")
                    .row("Fallback for", first.fallbackFor()));
    head.print();
    if (!detail.fields().isEmpty()) {
      screen.line("");
      new Sheet(screen, 0).fields(detail.fields()).print();
    }
    screen.line("");
    withProgress(new Table<>()).print(detail.deliveries(), screen);
    if (!detail.attempts().isEmpty()) {
      screen.line("");
      Sheet attempts = new Sheet(screen, 0);
      for (AttemptView attempt : detail.attempts()) {
        attempts.row(
            screen.spell(attempt.time()),
            Phrases.answer(attempt.outcome(), attempt.to(), attempt.detail()));
      }
      attempts.print();
    }
  }

  private static Table<DeliveryView> withProgress(Table<DeliveryView> table) {
    return table
        .column("TO", DeliveryView::to)
        .column("STATE", DeliveryView::state)
        .column("TRIES", DeliveryView::attempts)
        .column("NEXT TRY", DeliveryView::nextAttempt)
        .column("DETAIL", DeliveryView::detail);
  }

  private static AlertKey alert(DeliveryView delivery) {
    return new AlertKey(
        delivery.agent(), requireNonNullElse(delivery.module(), ""), delivery.template());
  }
}
