package org.tocsin.input.pandora;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML of bounded depth and size. A DOCTYPE is refused, so no entity is ever declared. */
final class XmlTree extends DefaultHandler2 {
  static final int MAX_DEPTH = 32;
  static final int MAX_ELEMENTS = 250_000;

  private record Open(Map<String, String> attributes, StringBuilder text, List<Element> children) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private @Nullable Locator place;
  private @Nullable Element root;
  private int elements;

  private XmlTree() {}

  /** Returns the root element. The bytes are in the encoding that they declare, else UTF-8. */
  static Element parse(byte[] xml) throws BadFileException {
    XmlTree tree = new XmlTree();
    XMLReader reader = tree.reader();
    try {
      reader.parse(new InputSource(new ByteArrayInputStream(xml)));
      return requireNonNull(tree.root);
    } catch (SAXParseException e) {
      String where = "line " + e.getLineNumber() + ", column " + e.getColumnNumber();
      throw new BadFileException(where + ": " + e.getMessage(), e);
    } catch (SAXException | IOException e) {
      throw new BadFileException("the XML or its encoding cannot be read", e);
    }
  }

  private XMLReader reader() {
    try {
      XMLReader reader = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      reader.setContentHandler(this);
      reader.setErrorHandler(this);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser cannot be set up", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    place = locator;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (open.size() == MAX_DEPTH) {
      throw new SAXParseException("elements are nested over " + MAX_DEPTH + " deep", place);
    }
    if (++elements > MAX_ELEMENTS) {
      throw new SAXParseException("there are over " + MAX_ELEMENTS + " elements", place);
    }
    Map<String, String> kept = new HashMap<>();
    for (int i = 0; open.isEmpty() && i < attributes.getLength(); i++) {
      kept.put(attributes.getQName(i), attributes.getValue(i));
    }
    open.push(new Open(kept, new StringBuilder(), new ArrayList<>()));
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    open.element().text().append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String localName, String name) {
    Open ended = open.pop();
    Element element =
        new Element(
            name,
            Map.copyOf(ended.attributes()),
            ended.text().toString(),
            List.copyOf(ended.children()));
    if (open.isEmpty()) {
      root = element;
    } else {
      open.element().children().add(element);
    }
  }
}
