package org.tocsin.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The OpenAPI file, with its objects closed so that a key that it leaves out is a fault. */
final class OpenApi {
  static final ObjectMapper JSON = new ObjectMapper();

  private final JsonNode root;
  private final Map<JsonNode, JsonSchema> compiled = new ConcurrentHashMap<>();

  OpenApi(String yaml) throws IOException {
    root = new YAMLMapper().readTree(yaml);
    for (JsonNode schema : root.at("/components/schemas")) {
      if (schema.has("properties")) {
        ((ObjectNode) schema).put("additionalProperties", false);
      }
    }
  }

  List<Operation> operations() {
    List<Operation> all = new ArrayList<>();
    for (Map.Entry<String, JsonNode> path : root.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
        all.add(
            new Operation(
                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue()));
      }
    }
    return all;
  }

  JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? root.requiredAt(node.get("$ref").asText().substring(1)) : node;
  }

  /** Fails unless the answer's status, type and body are as described. */
  void check(HttpResponse<String> response) throws IOException {
    HttpRequest request = response.request();
    JsonNode answers =
        root.get("paths")
            .path(request.uri().getPath())
            .path(request.method().toLowerCase(Locale.ROOT))
            .path("responses");
    JsonNode described =
        response.statusCode() < 400
            ? answers.required(String.valueOf(response.statusCode()))
            : root.at("/components/responses/Error");
    String type = response.headers().firstValue("Content-Type").orElse("");
    assertThat(described.has("content") ? described.get("content").has(type) : type.isEmpty())
        .as("%s answers %s", request, type)
        .isTrue();
    if (type.equals("application/json")) {
      check(JSON.readTree(response.body()), described.get("content").get(type).get("schema"));
    }
  }

  void check(JsonNode value, JsonNode schema) {
    assertThat(compiled.computeIfAbsent(schema, this::compile).validate(value))
        .as("%s", value)
        .isEmpty();
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode whole = schema.deepCopy();
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(whole.<JsonNode>set("components", root.get("components")));
  }

  record Operation(String method, String path, JsonNode node) {}
}
