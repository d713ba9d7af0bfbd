package org.tocsin.store.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;

/** A list of texts as a JSON array. */
public final class TextList {
  private TextList() {}

  public static String write(List<String> texts) {
    ArrayNode array = Trees.object().arrayNode();
    texts.forEach(array::add);
    return array.toString();
  }

  public static List<String> read(String json) {
    JsonNode array = Trees.parse(json);
    if (!array.isArray()) {
      throw new IllegalArgumentException("a stored value is not a JSON array");
    }
    return array.valueStream().map(JsonNode::asText).toList();
  }
}
