package org.tocsin.config.tree;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.tocsin.core.message.Escapes;

/** Writes trees as text that {@link YamlReader} reads back with the same meaning. */
public final class TreeWriter {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*");
  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9][0-9]*)\\.[0-9]+");
  private static final Pattern NOT_YAML = Pattern.compile("[\\x{FFFE}\\x{FFFF}]");
  private static final DumpSettings BLOCK =
      DumpSettings.builder()
          .setSplitLines(false)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();

  private TreeWriter() {}

  /** Writes a tree as indented YAML. */
  public static String yaml(Node node) {
    return new Present(BLOCK)
        .emitToString(new Serialize(BLOCK).serializeOne(convert(node)).iterator());
  }

  /** Writes a tree as one line of JSON. */
  public static String json(Node node) {
    if (node instanceof Node.Scalar scalar) {
      Tag tag = tag(scalar);
      return tag.equals(Tag.STR)
          ? quote(scalar.text())
          : tag.equals(Tag.NULL) ? "null" : scalar.text();
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(TreeWriter::json)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return ((Node.Mapping) node)
        .pairs().stream()
            .map(pair -> quote(pair.key().text()) + ": " + json(pair.value()))
            .collect(Collectors.joining(", ", "{", "}"));
  }

  private static org.snakeyaml.engine.v2.nodes.Node convert(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return new ScalarNode(
          tag(scalar), scalar.isNull() ? "null" : scalar.text(), style(scalar.text()));
    }
    if (node instanceof Node.Sequence list) {
      boolean flat = list.items().stream().allMatch(Node.Scalar.class::isInstance);
      return new SequenceNode(
          Tag.SEQ,
          list.items().stream().map(TreeWriter::convert).toList(),
          flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    List<NodeTuple> pairs =
        ((Node.Mapping) node)
            .pairs().stream()
                .map(
                    pair ->
                        new NodeTuple(
                            convert(Node.Scalar.of(pair.key().text())), convert(pair.value())))
                .toList();
    return new MappingNode(Tag.MAP, pairs, FlowStyle.BLOCK);
  }

  /** Quotes what would otherwise be read as null, or be changed by line folding. */
  private static ScalarStyle style(String text) {
    boolean delicate = text.matches("~|Null|NULL|<<") || !Escapes.line(text).equals(text);
    return delicate ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
  }

  private static Tag tag(Node.Scalar scalar) {
    if (scalar.quoted()) {
      return Tag.STR;
    }
    if (scalar.isNull()) {
      return Tag.NULL;
    }
    if (scalar.text().matches("true|false")) {
      return Tag.BOOL;
    }
    return INTEGER.matcher(scalar.text()).matches()
        ? Tag.INT
        : DECIMAL.matcher(scalar.text()).matches() ? Tag.FLOAT : Tag.STR;
  }

  private static String quote(String text) {
    return '"'
        + NOT_YAML
            .matcher(Escapes.json(text))
            .replaceAll(found -> "\\\\u%04X".formatted((int) found.group().charAt(0)))
        + '"';
  }
}
