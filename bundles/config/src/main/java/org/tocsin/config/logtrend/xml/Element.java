package org.tocsin.config.logtrend.xml;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tocsin.api.collector.Settings;
import org.tocsin.config.tree.Mistake;
import org.tocsin.config.tree.Place;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;

/** An XML element. A method throws a {@link Mistake} if what it is to read is missing or wrong. */
public record Element(
    Place place,
    String tag,
    String path,
    Map<String, String> attributes,
    String content,
    List<Element> children)
    implements Settings {

  @Override
  public Element child(String wanted) {
    return optionalChild(wanted).orElseThrow(() -> mistake("has no <" + wanted + ">"));
  }

  /** Returns the one child with a tag, if it is there. */
  public Optional<Element> optionalChild(String wanted) {
    List<Element> found = children(wanted);
    if (found.size() > 1) {
      throw found.get(1).mistake("is given twice");
    }
    return found.stream().findFirst();
  }

  /** Returns the one child with a tag, or else an empty one. */
  public Element childOrEmpty(String wanted) {
    return optionalChild(wanted)
        .orElseGet(() -> new Element(place, wanted, wanted, Map.of(), "", List.of()));
  }

  @Override
  public List<Element> children(String wanted) {
    return children.stream().filter(child -> child.tag.equals(wanted)).toList();
  }

  @Override
  public Optional<String> find(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  @Override
  public String text(String attribute) {
    return find(attribute).orElseThrow(() -> mistake("has no attribute " + attribute));
  }

  /** Returns the content, which must not be empty. */
  public String requiredContent() {
    if (content.isEmpty()) {
      throw mistake("is empty");
    }
    return content;
  }

  @Override
  public double number(String attribute) {
    String text = text(attribute).strip();
    if (!text.matches("[-+]?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
      throw isNot(attribute, "a number");
    }
    return Double.parseDouble(text);
  }

  /** Returns the content as a whole number that is not negative. */
  public int count() {
    if (!isCount(content)) {
      throw mistake(Names.quote(content) + " is not a whole number");
    }
    return Integer.parseInt(content);
  }

  /** Returns an attribute as a whole number that is not negative. */
  public int count(String attribute) {
    String text = text(attribute).strip();
    if (!isCount(text)) {
      throw isNot(attribute, "a whole number");
    }
    return Integer.parseInt(text);
  }

  private static boolean isCount(String text) {
    return text.matches("\\d{1,9}");
  }

  /** Returns an attribute that is false unless it says otherwise. */
  public boolean flag(String attribute) {
    String text = find(attribute).orElse("false");
    if (!text.matches("true|false")) {
      throw isNot(attribute, "true or false");
    }
    return text.equals("true");
  }

  @Override
  public Duration duration(String attribute, Duration fallback) {
    return find(attribute)
        .map(
            text ->
                Durations.parse(text.strip())
                    .filter(length -> !length.isZero())
                    .orElseThrow(() -> isNot(attribute, "a duration such as 30s, 5m or 1h")))
        .orElse(fallback);
  }

  /** Refuses any child but these. */
  public Element onlyChildren(String... tags) {
    List<String> known = List.of(tags);
    for (Element child : children) {
      if (!known.contains(child.tag)) {
        throw child.mistake("has no place in <" + tag + ">" + Names.suggestion(child.tag, known));
      }
    }
    return this;
  }

  /** Refuses any attribute but these. */
  public Element onlyAttributes(String... names) {
    return onlyAttributes(List.of(names));
  }

  /** Refuses any attribute but these. */
  public Element onlyAttributes(Collection<String> known) {
    for (String name : attributes.keySet()) {
      if (!known.contains(name)) {
        throw mistake("takes no attribute " + name + Names.suggestion(name, known));
      }
    }
    return this;
  }

  /** Returns the mistake for an attribute with a wrong value, which it shows. */
  public Mistake isNot(String attribute, String expected) {
    return mistake(attribute + ": " + Names.quote(text(attribute)) + " is not " + expected);
  }

  @Override
  public Mistake mistake(String cause) {
    return new Mistake(place, "<" + tag + "> " + cause);
  }

  /** Returns a warning about this element, in the form of a mistake. */
  public String notice(String words) {
    return place + ": <" + tag + "> " + words;
  }

  /** Leaves out the attributes, as one may be a secret. */
  @Override
  public String toString() {
    return "<" + tag + "> at " + place;
  }
}
