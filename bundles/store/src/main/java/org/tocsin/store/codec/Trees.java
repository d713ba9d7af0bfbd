package org.tocsin.store.codec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tocsin.core.message.Macro;

/** What the JSON forms share. They name each key by hand, so renaming a field changes no data. */
public final class Trees {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Trees() {}

  /** Reads back what {@link Names#of} wrote. */
  public static <E extends Enum<E>> E constant(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
  }

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      // The parser's message quotes the text, which may hold a secret field.
      throw new IllegalArgumentException("a stored value is not JSON");
    }
  }

  /** Writes custom fields; the empty string for none. */
  public static String writeFields(Map<String, String> fields) {
    return fields.isEmpty() ? "" : MAPPER.valueToTree(new TreeMap<>(fields)).toString();
  }

  public static Map<String, String> readFields(String json) {
    return parse(json).properties().stream()
        .collect(
            Collectors.toUnmodifiableMap(Map.Entry::getKey, field -> field.getValue().asText()));
  }

  static void putMacros(ObjectNode json, List<Macro> macros) {
    macros.forEach(macro -> json.withObjectProperty("macros").put(macro.name(), macro.value()));
  }

  static List<Macro> macros(JsonNode json) {
    return json.path("macros").properties().stream()
        .map(macro -> new Macro(macro.getKey(), macro.getValue().asText()))
        .toList();
  }

  static String text(JsonNode node, String key) {
    return node.path(key).asText();
  }

  static <T> List<T> list(JsonNode node, String key, Function<JsonNode, T> item) {
    List<T> items = new ArrayList<>();
    node.path(key).forEach(element -> items.add(item.apply(element)));
    return items;
  }
}
