package org.tocsin.input.pandora;

import java.util.List;
import java.util.Map;
import org.tocsin.listener.Texts;

/**
 * An XML element.
 *
 * @param attributes kept for the root alone, as agents put none elsewhere
 * @param text exactly as it was sent
 */
record Element(String name, Map<String, String> attributes, String text, List<Element> children) {
  /** For names and descriptions, which are remembered for good. Values are never cut here. */
  private static final int MAX_SETTING = 4096;

  /** Returns an attribute without its surrounding blanks, or the empty string. */
  String attribute(String key) {
    return Texts.cut(attributes.getOrDefault(key, "").strip(), MAX_SETTING);
  }

  List<Element> all(String child) {
    return children.stream().filter(element -> element.name.equals(child)).toList();
  }

  /** Returns the text of the first child of a name, untouched, or the empty string. */
  String raw(String child) {
    for (Element element : children) {
      if (element.name.equals(child)) {
        return element.text;
      }
    }
    return "";
  }

  /** Returns a child's text without its surrounding blanks, or the empty string. */
  String setting(String child) {
    return Texts.cut(raw(child).strip(), MAX_SETTING);
  }

  /** Returns the elements of a name that lie within the children of another. */
  List<Element> within(String list, String item) {
    return all(list).stream().flatMap(element -> element.all(item).stream()).toList();
  }
}
