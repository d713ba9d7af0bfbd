package org.tocsin.formats.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.tocsin.core.replay.Difference;
import org.tocsin.core.replay.Noise;
import org.tocsin.core.replay.Plot;
import org.tocsin.core.replay.Study;
import org.tocsin.core.replay.Summary;
import org.tocsin.core.text.Moments;

/** A study as one HTML file, which loads nothing and runs no script. */
public final class StudyPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      """;

  private final Markup out = new Markup();
  private final Study study;
  private final Summary summary;

  private StudyPage(Study study) {
    this.study = study;
    summary = study.summary();
  }

  /** Returns the page, to be saved as UTF-8. */
  public static String render(String title, Study study) {
    StudyPage page = new StudyPage(study);
    page.write(title);
    return HEAD + "<style>\n" + styleSheet() + "</style>\n" + page.out + "</html>\n";
  }

  private void write(String title) {
    Tables tables = new Tables(out, study);
    out.leaf("title", "", title + " · Tocsin");
    out.open("main", "");
    header(title);
    tiles();
    summary.notes().forEach(note -> out.leaf("p", "note", note));
    out.open("div", "figures");
    tables.noisiest();
    tables.actions();
    out.close();
    legend();
    study.plots().forEach(this::chart);
    if (study.unplotted() > 0) {
      out.leaf(
          "p",
          "muted",
          "A page has at most "
              + Study.MAX_PLOTS
              + " charts, the noisiest first. Left out: "
              + Words.count(study.unplotted(), "module")
              + ".");
    }
    if (summary.difference() == null) {
      tables.incidents();
    } else {
      tables.changes(summary.difference());
    }
    out.close();
  }

  private void header(String title) {
    out.open("header", "");
    out.leaf("h1", "", title);
    out.leaf(
        "p",
        "muted",
        Moments.format(summary.from().toEpochMilli(), study.zone())
            + " to "
            + Moments.format(summary.to().toEpochMilli(), study.zone())
            + " ("
            + study.zone()
            + ") · "
            + Words.count(summary.values(), "value")
            + " of "
            + Words.count(summary.modules(), "module")
            + " · nothing was sent");
    out.close();
  }

  private void tiles() {
    out.open("div", "tiles");
    tile("Incidents", noise -> Words.count(noise.incidents()));
    tile("Messages", noise -> Words.count(noise.messages()));
    tile("Total duration", noise -> Words.length(noise.total()));
    tile("Longest", noise -> Words.length(noise.longest()));
    out.close();
    Difference difference = summary.difference();
    if (difference != null) {
      out.open("p", "verdict");
      out.leaf("span", "muted", "Incidents in the draft:");
      out.leaf("span", "kind gained", Words.count(difference.gained()) + " gained");
      out.leaf("span", "kind lost", Words.count(difference.lost()) + " lost");
      out.leaf("span", "kind shifted", Words.count(difference.shifted()) + " shifted");
      out.leaf("span", "kind", Words.count(difference.unchanged()) + " unchanged");
      out.close();
    }
  }

  private void tile(String title, Function<Noise, String> figure) {
    Summary.Side draft = summary.draft();
    out.open("section", "card");
    out.leaf("h2", "", title);
    out.open("p", "");
    if (draft == null) {
      out.leaf("b", "", figure.apply(summary.live().noise()));
    } else {
      sideFigure("live", figure.apply(summary.live().noise()));
      sideFigure("draft", figure.apply(draft.noise()));
    }
    out.close();
    out.close();
  }

  private void sideFigure(String side, String figure) {
    out.open("b", side);
    out.text(figure);
    out.leaf("small", "", side);
    out.close();
  }

  private void legend() {
    if (!study.plots().isEmpty()) {
      out.open("p", "legend muted");
      out.leaf("span", "", "▬ incident");
      out.leaf("span", "", "▼ told of a firing");
      out.leaf("span", "", "△ told of a recovery");
      out.leaf("span", "", "╌ threshold or limit");
      out.close();
    }
  }

  private void chart(Plot plot) {
    out.open("section", "card chart");
    out.open("h3", "");
    out.text(Words.subject(plot.agent(), plot.module()));
    out.leaf("small", "muted", remark(plot));
    out.close();
    new ChartDrawing(out, plot, study).draw();
    out.close();
  }

  private static String remark(Plot plot) {
    if (plot.module().isEmpty()) {
      return "equations and correlations";
    }
    return plot.points().isEmpty() ? "no series to draw" : plot.unit();
  }

  private static String styleSheet() {
    try (InputStream in = requireNonNull(StudyPage.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
