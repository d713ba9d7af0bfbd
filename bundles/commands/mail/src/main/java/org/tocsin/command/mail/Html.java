package org.tocsin.command.mail;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Converts between the two forms of a mail's text. */
final class Html {
  private static final Pattern TAG = Pattern.compile("</?[A-Za-z][A-Za-z0-9]*+(?:\\s[^<>]*+|/)?>");

  private Html() {}

  /** Tells whether a text has a tag, which {@code a < b} and {@code <me@example.org>} are not. */
  static boolean hasMarkup(String text) {
    return TAG.matcher(text).find();
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns HTML that shows a text as it is, with its line breaks and indentation. */
  static String fromText(String text) {
    return "<div style=\"font-family:sans-serif\">"
        + escape(text.stripTrailing()).replace("  ", "&nbsp; ").replaceAll("\\R", "<br>\n")
        + "</div>";
  }

  /** Returns what a reader would see, with the targets of links. */
  static String toText(String html) {
    Flattener flattener = new Flattener();
    Jsoup.parse(html).body().traverse(flattener);
    return flattener
        .text
        .toString()
        .lines()
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"))
        .strip();
  }

  private static final class Flattener implements NodeVisitor {
    private static final Set<String> CELLS = Set.of("td", "th");
    private static final Set<String> PARAGRAPHS = Set.of("p", "h1", "h2", "h3", "table", "pre");

    private final StringBuilder text = new StringBuilder();
    private int preformatted;

    @Override
    public void head(Node node, int depth) {
      if (node instanceof TextNode words) {
        String flowing = atBlank() ? words.text().stripLeading() : words.text();
        text.append(preformatted > 0 ? words.getWholeText() : flowing);
      } else if (node instanceof Element element) {
        separate(element);
        switch (element.normalName()) {
          case "br" -> text.append('\n');
          case "li" -> text.append("- ");
          case "img" -> text.append(element.attr("alt"));
          case "pre" -> preformatted++;
          default -> {}
        }
      }
    }

    @Override
    public void tail(Node node, int depth) {
      if (node instanceof Element element) {
        String target = element.nameIs("a") ? element.attr("href") : "";
        if (!target.isEmpty() && !target.equals(element.text())) {
          text.append(" <").append(target).append('>');
        }
        if (element.nameIs("pre")) {
          preformatted--;
        }
        separate(element);
      }
    }

    private void separate(Element element) {
      if (CELLS.contains(element.normalName())) {
        text.append(atBlank() ? "" : "\t");
      } else if (element.isBlock() && !element.nameIs("br")) {
        String gap = PARAGRAPHS.contains(element.normalName()) ? "\n\n" : "\n";
        while (text.indexOf(gap, Math.max(0, text.length() - gap.length())) < 0) {
          text.append('\n');
        }
      }
    }

    private boolean atBlank() {
      return text.isEmpty() || Character.isWhitespace(text.charAt(text.length() - 1));
    }
  }
}
