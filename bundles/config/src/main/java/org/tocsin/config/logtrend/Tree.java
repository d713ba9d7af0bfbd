package org.tocsin.config.logtrend;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.config.logtrend.xml.Element;
import org.tocsin.config.tree.Node;
import org.tocsin.config.tree.Place;

/** Builds a map whose parts point at the element that they come from. */
final class Tree {
  private final Place place;
  private final List<Node.Pair> pairs = new ArrayList<>();

  Tree(Element origin) {
    place = origin.place();
  }

  /** Adds a text, unless it is empty. */
  Tree text(String key, String text) {
    return text.isEmpty() ? this : put(key, new Node.Scalar(place, text, true));
  }

  /** Adds a number or a flag. */
  Tree plain(String key, Object value) {
    return put(key, new Node.Scalar(place, value.toString(), false));
  }

  /** Adds a map, unless it is empty. */
  Tree map(String key, Tree map) {
    return map.pairs.isEmpty() ? this : put(key, map.node());
  }

  /** Adds a list, unless it is empty. */
  Tree list(String key, List<Tree> items) {
    List<Node> nodes = items.stream().<Node>map(Tree::node).toList();
    return nodes.isEmpty() ? this : put(key, new Node.Sequence(place, nodes));
  }

  boolean has(String key) {
    return pairs.stream().anyMatch(pair -> pair.key().text().equals(key));
  }

  Node.Mapping node() {
    return new Node.Mapping(place, List.copyOf(pairs));
  }

  private Tree put(String key, Node value) {
    pairs.add(new Node.Pair(new Node.Scalar(value.place(), key, false), value));
    return this;
  }
}
