package org.tocsin.command.mail;

import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.TextKind;

/**
 * What a mail says.
 *
 * @param html empty for a mail of plain text only
 */
record Content(String text, String html, List<Figure> figures) {
  private static final Logger LOG = LoggerFactory.getLogger(Content.class);
  private static final int MAX_FIGURES = 8;

  static Content of(Message message) {
    if (message.field("content_type").equals("text/plain")) {
      return new Content(
          orSummary(message.field("message", TextKind.PLAIN), message), "", List.of());
    }
    // Values are escaped here, so any markup is the operator's.
    boolean markup = Html.hasMarkup(message.field("message", TextKind.HTML));
    List<Figure> figures = new ArrayList<>();
    String source =
        orSummary(withFigures(message, markup ? TextKind.HTML : TextKind.PLAIN, figures), message);
    String text = markup ? Html.toText(source) : source;
    String html = markup ? source : Html.fromText(source);
    for (Figure figure : figures) {
      text = text.replace(figure.contentId(), figure.text());
      html = html.replace(figure.contentId(), figure.html());
    }
    return new Content(orSummary(text, message), html, figures);
  }

  /** Renders the message with each chart's id in its place. No chart is worth losing the mail. */
  private static String withFigures(Message message, TextKind kind, List<Figure> figures) {
    try {
      return message.field(
          "message",
          kind,
          chart -> {
            if (figures.size() == MAX_FIGURES) {
              return "";
            }
            Figure figure = new Figure(chart);
            figures.add(figure);
            return figure.contentId();
          });
    } catch (RuntimeException e) {
      LOG.warn("Message {} goes without its charts", message.id(), e);
      figures.clear();
      return message.field("message", kind);
    }
  }

  private static String orSummary(String text, Message message) {
    return text.isBlank() ? message.summary() : text;
  }
}
