package org.tocsin.formats.report;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.replay.Difference;
import org.tocsin.core.replay.Incident;
import org.tocsin.core.replay.Study;
import org.tocsin.core.replay.Summary;
import org.tocsin.core.text.Moments;
import org.tocsin.core.text.Names;

/** The tables of a page. With a draft, each figure has a column for either side. */
final class Tables {
  private static final int MAX_ROWS = 100;

  private final Markup out;
  private final Summary summary;
  private final ZoneId zone;

  Tables(Markup out, Study study) {
    this.out = out;
    summary = study.summary();
    zone = study.zone();
  }

  void actions() {
    Summary.Side draft = summary.draft();
    table(
        "Messages by action",
        Stream.concat(Stream.of("Action"), figureHeadings("Fired", "Recovered")).toList(),
        summary.actionNames(),
        action -> {
          out.leaf("td", "", action);
          figures(
              summary.live().toAction(action),
              draft == null ? null : draft.toAction(action),
              List.of(sent -> Words.count(sent.fired()), sent -> Words.count(sent.recovered())));
        });
  }

  void noisiest() {
    table(
        "Noisiest modules",
        Stream.concat(Stream.of("Module"), figureHeadings("Incidents", "Messages")).toList(),
        summary.noisiest(),
        module -> {
          out.leaf("td", "", Words.subject(module.agent(), module.module()));
          figures(
              module.live(),
              module.draft(),
              List.of(
                  noise -> Words.count(noise.incidents()), noise -> Words.count(noise.messages())));
        });
  }

  void changes(Difference difference) {
    table(
        heading("What the draft changes", difference.count()),
        List.of("Change", "Alert", "Live", "Draft"),
        difference.changes(),
        change -> {
          out.leaf("td", "kind " + Names.of(change.kind()), Names.of(change.kind()));
          out.leaf("td", "", change.either().alert().toString());
          out.leaf("td", "when", spell(change.live()));
          out.leaf("td", "when", spell(change.draft()));
        });
  }

  void incidents() {
    table(
        heading("Incidents", summary.live().noise().incidents()),
        List.of("Alert", "Start and duration", "Messages"),
        summary.live().incidents(),
        incident -> {
          out.leaf("td", "", incident.alert().toString());
          out.leaf("td", "when", spell(incident));
          out.leaf("td", "", Words.count(incident.messages()));
        });
  }

  private <T> void table(String title, List<String> headings, List<T> rows, Consumer<T> cells) {
    if (rows.isEmpty()) {
      return;
    }
    out.open("section", "card");
    out.leaf("h2", "", title);
    out.open("table", "");
    out.open("tr", "");
    headings.forEach(heading -> out.leaf("th", "", heading, "scope", "col"));
    out.close();
    for (T row : rows.subList(0, Math.min(rows.size(), MAX_ROWS))) {
      out.open("tr", "");
      cells.accept(row);
      out.close();
    }
    out.close();
    out.close();
  }

  private Stream<String> figureHeadings(String... names) {
    return Stream.of(names)
        .flatMap(name -> summary.draft() == null ? Stream.of(name) : Stream.of(name, "in draft"));
  }

  private <T> void figures(T live, @Nullable T draft, List<Function<T, String>> figures) {
    for (Function<T, String> figure : figures) {
      out.leaf("td", "", figure.apply(live));
      if (draft != null) {
        out.leaf("td", "draft", figure.apply(draft));
      }
    }
  }

  private static String heading(String title, long rows) {
    return title + (rows > MAX_ROWS ? ": the first " + MAX_ROWS + " of " + Words.count(rows) : "");
  }

  private String spell(@Nullable Incident incident) {
    return incident == null
        ? "–"
        : Moments.format(incident.start().toEpochMilli(), zone)
            + " for "
            + Words.length(incident.duration())
            + (incident.end() == null ? ", still open" : "");
  }
}
