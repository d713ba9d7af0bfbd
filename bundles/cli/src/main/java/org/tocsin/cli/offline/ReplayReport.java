package org.tocsin.cli.offline;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Receipt;
import org.tocsin.config.Catalog;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Decision;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.message.Notification;
import org.tocsin.core.state.Changes;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Paging;

/** Prints a replay's notifications on standard output, and what it left out on standard error. */
final class ReplayReport implements Arrivals.Remarks {
  private static final int MAX_NAMED_REJECTIONS = 10;
  private static final int MAX_WARNINGS = 5;

  private final Catalog catalog;
  private final boolean json;
  private final PrintWriter out;
  private final PrintWriter err;
  private long accepted;
  private long late;
  private long events;
  private long logLines;
  private long rejected;
  private long notifications;

  ReplayReport(Catalog catalog, boolean json, PrintWriter out, PrintWriter err) {
    this.catalog = catalog;
    this.json = json;
    this.out = out;
    this.err = err;
  }

  void print(Changes changes) {
    for (Notification notification : changes.notifications()) {
      notifications++;
      out.println(json ? json(notification) : line(notification));
    }
  }

  void count(Arrivals.Batch batch, Receipt receipt) {
    accepted += receipt.accepted();
    late += receipt.late();
    long newEvents = batch.occurrences().stream().filter(Event.class::isInstance).count();
    events += newEvents;
    logLines += batch.occurrences().size() - newEvents;
    receipt
        .rejections()
        .forEach(
            rejection -> rejected(batch.rows().get(rejection.index()).place(), rejection.reason()));
  }

  /** Passes on the first of the warnings that {@code check} gives. */
  void warnOfDefinitions() {
    catalog.warnings().stream()
        .limit(MAX_WARNINGS)
        .forEach(warning -> err.println(warning.replaceFirst(": ", ": warning: ")));
  }

  /** Tells of alerts that could not fire, since names in the rows differ from the definitions'. */
  void warnOfAlerts(List<AlertView> alerts) {
    alerts.stream()
        .filter(alert -> alert.fault() != null)
        .limit(MAX_WARNINGS)
        .forEach(
            alert ->
                warn(alert.template() + " on " + alert.agent(), String.valueOf(alert.fault())));
    if (accepted > 0
        && notifications == 0
        && alerts.size() < Paging.MAX_LIMIT
        && alerts.stream().allMatch(alert -> alert.module() != null && alert.value() == null)) {
      err.println("warning: no alert is on any module that the rows name");
    }
  }

  @Override
  public void warn(String place, String doubt) {
    err.println(place + ": warning: " + Escapes.line(doubt));
  }

  @Override
  public void rejected(String place, String reason) {
    if (++rejected <= MAX_NAMED_REJECTIONS) {
      err.println(place + ": " + Escapes.line(reason));
    }
  }

  /** Prints the totals, and returns false if there were rows and none could be used. */
  boolean finish() {
    String lateness =
        late == 0
            ? ""
            : " (" + late + " not evaluated, being no newer than an earlier row of their module)";
    err.println(
        counted(accepted, "sample")
            + " accepted"
            + lateness
            + (events + logLines == 0
                ? ""
                : ", " + counted(events, "event") + ", " + counted(logLines, "log line"))
            + ", "
            + rejected
            + " rejected; "
            + counted(notifications, "notification"));
    return accepted + events + logLines > 0 || rejected == 0;
  }

  private static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private String json(Notification notification) {
    CommandSpec command =
        catalog
            .sources()
            .commands()
            .getOrDefault(notification.route().provider(), CommandSpec.UNDECLARED);
    return new Draft(notification, command).message("", chart -> Optional.empty()).toJson();
  }

  private String line(Notification notification) {
    Decision decision = notification.decision();
    String time =
        Moments.format(decision.time().toEpochMilli(), catalog.definitions().settings().zone());
    return Escapes.line(
        "%s  %-9s  %s  %s: %s"
            .formatted(
                time,
                Names.of(decision.kind()),
                notification.route().action(),
                decision.alert(),
                decision.reason()));
  }
}
