package org.tocsin.config.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of a YAML document, with aliases and merges resolved. */
public sealed interface Node {
  Place place();

  default Mistake mistake(String cause) {
    return new Mistake(place(), cause);
  }

  /**
   * A single value. What it means depends on the key that it stands under, not on its looks.
   *
   * @param quoted whether it was written so that it can only be a text
   */
  record Scalar(Place place, String text, boolean quoted) implements Node {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    public static Scalar of(String text) {
      return new Scalar(Place.NOWHERE, text, true);
    }

    public boolean isNull() {
      return !quoted && NULLS.contains(text);
    }
  }

  /** A list. */
  record Sequence(Place place, List<Node> items) implements Node {}

  /** A map, in the order of writing. No key occurs twice. */
  record Mapping(Place place, List<Pair> pairs) implements Node {
    public static final Mapping EMPTY = new Mapping(Place.NOWHERE, List.of());

    /** Returns the value under a key, unless it is missing or null. */
    public Optional<Node> get(String key) {
      for (Pair pair : pairs) {
        if (pair.key().text().equals(key)) {
          return Optional.of(pair.value())
              .filter(value -> !(value instanceof Scalar scalar && scalar.isNull()));
        }
      }
      return Optional.empty();
    }

    /** Returns the single value under a key, if there is one. */
    public Optional<String> text(String key) {
      return get(key).map(value -> value instanceof Scalar scalar ? scalar.text() : null);
    }

    /** Returns this map with a key set where it stood, or else last; or removed, given null. */
    public Mapping with(String key, @Nullable Node value) {
      List<Pair> changed = new ArrayList<>(pairs);
      int at =
          IntStream.range(0, pairs.size())
              .filter(i -> pairs.get(i).key().text().equals(key))
              .findAny()
              .orElse(pairs.size());
      if (at < pairs.size()) {
        changed.remove(at);
      }
      if (value != null) {
        changed.add(at, new Pair(Scalar.of(key), value));
      }
      return new Mapping(place, changed);
    }
  }

  /** A key and its value. */
  record Pair(Scalar key, Node value) {}
}
