package org.tocsin.shell.verbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.replay.Difference;
import org.tocsin.core.replay.Incident;
import org.tocsin.core.replay.Noise;
import org.tocsin.core.replay.Summary;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import org.tocsin.shell.output.Table;

/** A backtest's summary for a person. Without a draft, its columns are empty and so left out. */
record BacktestText(Summary summary, Screen screen) {
  private static final int MAX_ROWS = 10;

  void print() {
    new Sheet(screen, 0)
        .row("Period", screen.spell(summary.from()) + " to " + screen.spell(summary.to()))
        .row("Modules", summary.modules())
        .row("Values", summary.values())
        .print();
    totals();
    actions();
    noisiest();
    if (summary.difference() != null) {
      changes(summary.difference());
    }
    for (String note : summary.notes()) {
      screen.line("");
      screen.line("Note: " + note);
    }
  }

  private void totals() {
    List<Map.Entry<String, Noise>> sides = new ArrayList<>();
    sides.add(Map.entry("live", summary.live().noise()));
    if (summary.draft() != null) {
      sides.add(Map.entry("draft", summary.draft().noise()));
    }
    section(
        new Table<Map.Entry<String, Noise>>()
            .column("DEFINITIONS", Map.Entry::getKey)
            .column("INCIDENTS", side -> side.getValue().incidents())
            .column("TOTAL", side -> side.getValue().total())
            .column("LONGEST", side -> side.getValue().longest())
            .column("MESSAGES", side -> side.getValue().messages()),
        sides);
  }

  private void actions() {
    Summary.Side draft = summary.draft();
    section(
        new Table<String>()
            .column("ACTION", name -> name)
            .column("FIRED", name -> summary.live().toAction(name).fired())
            .column("IN DRAFT", name -> draft == null ? null : draft.toAction(name).fired())
            .column("RECOVERED", name -> summary.live().toAction(name).recovered())
            .column("IN DRAFT", name -> draft == null ? null : draft.toAction(name).recovered()),
        summary.actionNames());
  }

  private void noisiest() {
    section(
        new Table<Summary.NoisyModule>()
            .column("AGENT", Summary.NoisyModule::agent)
            .column("MODULE", Summary.NoisyModule::module)
            .column("INCIDENTS", row -> row.live().incidents())
            .column("IN DRAFT", row -> row.draft() == null ? null : row.draft().incidents())
            .column("MESSAGES", row -> row.live().messages())
            .column("IN DRAFT", row -> row.draft() == null ? null : row.draft().messages()),
        summary.noisiest().stream().limit(MAX_ROWS).toList());
  }

  private void changes(Difference difference) {
    screen.line("");
    screen.line(
        "Incidents in the draft: %d gained, %d lost, %d shifted, %d unchanged."
            .formatted(
                difference.gained(),
                difference.lost(),
                difference.shifted(),
                difference.unchanged()));
    section(
        new Table<Difference.Change>()
            .column("CHANGE", Difference.Change::kind)
            .column("ALERT", change -> change.either().alert())
            .column("LIVE", change -> spell(change.live()))
            .column("DRAFT", change -> spell(change.draft())),
        difference.changes().stream().limit(MAX_ROWS).toList());
    if (difference.count() > MAX_ROWS) {
      screen.line("and " + (difference.count() - MAX_ROWS) + " more; --json and --html list more");
    }
  }

  private <T> void section(Table<T> table, List<T> rows) {
    if (!rows.isEmpty()) {
      screen.line("");
      table.print(rows, screen);
    }
  }

  private @Nullable String spell(@Nullable Incident incident) {
    return incident == null
        ? null
        : screen.spell(incident.start())
            + (incident.end() == null
                ? ", still open"
                : " for " + screen.spell(incident.duration()));
  }
}
