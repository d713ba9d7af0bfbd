package org.tocsin.config.tree;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Names;

/** Builds trees from YAML events, within limits on depth and on what aliases expand to. */
public final class YamlReader {
  private static final int MAX_DEPTH = 32;
  private static final long MAX_NODES = 10_000_000;
  private static final long MAX_CHARACTERS = 64L << 20;
  private static final LoadSettings SETTINGS =
      LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).setBufferSize(16_384).build();

  private final Iterator<Event> events;
  private final IntFunction<Place> places;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long nodes;
  private long characters;
  private Place last;

  private YamlReader(String text, IntFunction<Place> places) {
    this.places = places;
    events = new Parse(SETTINGS).parseString(text).iterator();
    last = places.apply(1);
  }

  /**
   * Reads the documents of a text, leaving out empty ones.
   *
   * @param places gives the place of a line
   * @throws Mistake if it is not YAML, or exceeds a limit
   */
  public static List<Node> read(String text, IntFunction<Place> places) {
    YamlReader reader = new YamlReader(text, places);
    try {
      return reader.documents();
    } catch (MarkedYamlEngineException e) {
      throw new Mistake(reader.place(e.getProblemMark()), describe(e) + noBreakSpace(text));
    } catch (ReaderException e) {
      int line =
          1
              + (int)
                  text.codePoints()
                      .takeWhile(c -> c != e.getCodePoint())
                      .filter(c -> c == '\n')
                      .count();
      throw new Mistake(
          places.apply(line),
          "YAML does not allow the character U+%04X".formatted(e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new Mistake(reader.last, "this is not valid YAML: " + e.getMessage());
    }
  }

  /** The library's own message quotes the line, which may hold a secret. */
  private static String describe(MarkedYamlEngineException e) {
    String context = requireNonNullElse(e.getContext(), "");
    String hint = "";
    if (context.contains("alias")) {
      hint = "; a value that starts with * needs quotes";
    } else if (e.getProblem().contains("mapping values are not allowed")) {
      hint = "; a value with \": \" in it needs quotes";
    } else if (e.getProblem().contains("(TAB)")) {
      hint = "; indent with blanks";
    } else if (context.contains("double-quoted") && e.getProblem().contains("escape")) {
      hint = "; a text with backslashes needs single quotes";
    } else if (context.contains("flow")) {
      hint =
          "; the bracket opened on line "
              + e.getContextMark().map(mark -> mark.getLine() + 1).orElse(1)
              + " may not be closed";
    }
    String column =
        e.getProblemMark().map(mark -> " at column " + (mark.getColumn() + 1)).orElse("");
    return "this is not valid YAML" + column + ": " + Escapes.line(e.getProblem()) + hint;
  }

  /** Text pasted from a web page has these in place of blanks, and they cannot be seen. */
  private static String noBreakSpace(String text) {
    int at = text.indexOf('\u00a0');
    return at < 0
        ? ""
        : "; line "
            + text.substring(0, at + 1).lines().count()
            + " has a no-break space, which is not a blank";
  }

  private List<Node> documents() {
    List<Node> documents = new ArrayList<>();
    while (events.hasNext()) {
      if (events.next() instanceof DocumentStartEvent) {
        documents.add(node(events.next(), 0));
      }
    }
    documents.removeIf(node -> node instanceof Node.Scalar scalar && scalar.isNull());
    return documents;
  }

  private Node node(Event start, int depth) {
    Place place = place(start.getStartMark());
    String anchor = ((NodeEvent) start).getAnchor().map(Object::toString).orElse("");
    if (start instanceof AliasEvent) {
      Anchored target = anchors.get(anchor);
      if (target == null) {
        throw new Mistake(
            place,
            "no anchor is named "
                + Names.quote(anchor)
                + "; a value that starts with * needs quotes");
      }
      characters += target.characters();
      count(target.size(), depth + target.height(), place);
      return target.node();
    }
    long before = nodes;
    long charactersBefore = characters;
    count(1, depth, place);
    Node node;
    if (start instanceof ScalarEvent scalar) {
      characters += scalar.getValue().length();
      node = scalar(scalar, place);
    } else {
      List<Node> children = new ArrayList<>();
      for (Event next = events.next();
          !(next instanceof CollectionEndEvent);
          next = events.next()) {
        children.add(node(next, depth + 1));
      }
      node =
          start instanceof MappingStartEvent
              ? mapping(place, children)
              : new Node.Sequence(place, children);
    }
    if (!anchor.isEmpty()) {
      anchors.put(
          anchor, new Anchored(node, nodes - before, characters - charactersBefore, height(node)));
    }
    return node;
  }

  /** A tag is refused, as it is far more often the first word of a text, which would be lost. */
  private static Node.Scalar scalar(ScalarEvent scalar, Place place) {
    if (scalar.getTag().filter(tag -> !tag.startsWith(Tag.PREFIX)).isPresent()) {
      throw new Mistake(
          place, "YAML tags are not supported; a value that starts with ! needs quotes");
    }
    if (!scalar.isPlain()
        && scalar
            .getValue()
            .codePoints()
            .anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new Mistake(place, "an escape in this text stands for only half of a character");
    }
    boolean text = scalar.getTag().equals(Optional.of(Tag.STR.getValue()));
    return new Node.Scalar(place, scalar.getValue(), text || !scalar.isPlain());
  }

  private void count(long more, int depth, Place place) {
    nodes += more;
    if (depth > MAX_DEPTH) {
      throw new Mistake(place, "this is nested more than " + MAX_DEPTH + " levels deep");
    }
    if (characters > MAX_CHARACTERS) {
      throw new Mistake(
          place,
          "the file has more than "
              + MAX_CHARACTERS
              + " characters, counting what its aliases stand for");
    }
    if (nodes > MAX_NODES) {
      throw new Mistake(
          place,
          "the file has more than " + MAX_NODES + " values, counting what its aliases stand for");
    }
  }

  private static int height(Node node) {
    if (node instanceof Node.Scalar) {
      return 0;
    }
    Stream<Node> children =
        node instanceof Node.Sequence list
            ? list.items().stream()
            : ((Node.Mapping) node).pairs().stream().map(Node.Pair::value);
    return 1 + children.mapToInt(YamlReader::height).max().orElse(0);
  }

  private static Node.Mapping mapping(Place place, List<Node> keysAndValues) {
    Map<String, Node.Pair> pairs = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node value = keysAndValues.get(i + 1);
      if (!(keysAndValues.get(i) instanceof Node.Scalar key)) {
        throw keysAndValues
            .get(i)
            .mistake("a key must be a single word; a text that starts with { needs quotes");
      }
      if (key.text().equals("<<") && !key.quoted()) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
        continue;
      }
      Node.Pair first = pairs.putIfAbsent(key.text(), new Node.Pair(key, value));
      if (first != null) {
        throw key.mistake(
            "the key "
                + Names.quote(key.text())
                + " is already set on line "
                + first.key().place().line());
      }
    }
    for (Node source : merged) {
      if (!(source instanceof Node.Mapping map)) {
        throw new Mistake(place, "<< can only merge maps");
      }
      map.pairs().forEach(pair -> pairs.putIfAbsent(pair.key().text(), pair));
    }
    return new Node.Mapping(place, List.copyOf(pairs.values()));
  }

  private Place place(Optional<Mark> mark) {
    if (mark.isPresent() && mark.get().getLine() + 1 != last.line()) {
      last = places.apply(mark.get().getLine() + 1);
    }
    return last;
  }

  private record Anchored(Node node, long size, long characters, int height) {}
}
