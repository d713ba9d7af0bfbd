package org.tocsin.config.logtrend.xml;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Place;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses a file into its elements. */
public final class XmlReader extends DefaultHandler {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_TAG_LENGTH = 100;

  private final String source;
  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Locator locator;
  private @Nullable Element root;

  /** Where the last thing read ended, and so where a tag starts; the locator gives its end. */
  private int line;

  private XmlReader(String source, int line) {
    this.source = source;
    this.line = line;
  }

  /** Returns the root, or throws a {@link Mistake}. */
  public static Element read(String source, String text) {
    String body = XmlText.withoutProlog(text);
    long blankLines = body.chars().takeWhile(c -> c != '<').filter(c -> c == '\n').count();
    XmlReader reader = new XmlReader(source, 1 + (int) blankLines);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(body)), reader);
      return requireNonNull(reader.root);
    } catch (SAXParseException e) {
      String cause = String.valueOf(e.getMessage());
      throw new Mistake(
          new Place(source, Math.max(1, e.getLineNumber())),
          cause.contains("entity") ? cause + " No entity is expanded; write & as &amp;" : cause);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new Mistake(new Place(source, 1), "cannot be read as XML: " + e.getMessage());
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String tag, Attributes attributes) {
    Place place = new Place(source, line);
    if (open.size() == MAX_DEPTH) {
      throw new Mistake(place, "elements are nested more than " + MAX_DEPTH + " deep");
    }
    if (tag.length() > MAX_TAG_LENGTH) {
      throw new Mistake(place, "a tag has at most " + MAX_TAG_LENGTH + " characters");
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getQName(i), attributes.getValue(i));
    }
    String path = open.isEmpty() ? "" : open.element().pathOf(tag);
    open.push(new Open(place, path, values));
    advance();
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.element().text.append(text, start, length);
    advance();
  }

  @Override
  public void endElement(String uri, String local, String tag) {
    Open done = open.pop();
    root =
        new Element(
            done.place,
            tag,
            done.path,
            done.attributes,
            done.text.toString().stripIndent().strip(),
            List.copyOf(done.children));
    if (!open.isEmpty()) {
      open.element().children.add(root);
    }
    advance();
  }

  private void advance() {
    line = requireNonNull(locator).getLineNumber();
  }

  /** An element whose end has yet to come. */
  private static final class Open {
    final Place place;
    final String path;
    final Map<String, String> attributes;
    final StringBuilder text = new StringBuilder();
    final List<Element> children = new ArrayList<>();
    final Map<String, Integer> seen = new HashMap<>();

    Open(Place place, String path, Map<String, String> attributes) {
      this.place = place;
      this.path = path;
      this.attributes = attributes;
    }

    String pathOf(String child) {
      int ordinal = seen.merge(child, 1, Integer::sum);
      return (path.isEmpty() ? "" : path + "/") + child + (ordinal == 1 ? "" : "#" + ordinal);
    }
  }
}
