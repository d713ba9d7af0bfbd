package org.tocsin.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.tocsin.http.resource.Api;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Route;

class OpenApiTest extends ServedApi {
  /** Enough for each constant of the longest enum to meet a variant without nulls. */
  private static final int VARIANTS = 14;

  /** These stand in for other parameters, and cannot go with them. */
  private static final Set<String> ALTERNATIVES = Set.of("code", "group", "all");

  @Test
  void describesExactlyTheRoutersRoutesAndParameters() throws Exception {
    OpenApi served = new OpenApi(send("GET openapi.yaml").body());
    assertThat(served.operations().stream().map(OpenApiTest::signature))
        .containsExactlyInAnyOrderElementsOf(
            Api.routes().stream().map(OpenApiTest::signature).toList());
  }

  @Test
  void everyDescribedRequestSucceedsAsDescribedAndAllOperationsAreReached() throws Exception {
    for (int variant = 0; variant < VARIANTS; variant++) {
      services.examples = new Examples(variant);
      for (OpenApi.Operation operation : description.operations()) {
        String line = operation.method() + " " + operation.path() + "?" + query(operation, variant);
        HttpResponse<String> response = send(line + " " + body(operation));
        assertThat(response.statusCode()).as("%s: %s", line, response.body()).isLessThan(300);
      }
    }
    send("GET alert?code=1234");
    for (Class<?> facet : FakeServices.FACETS) {
      assertThat(services.called).contains(facet.getMethods());
    }
  }

  @Test
  void exactlyTheRoutesDescribedAsSecuredRefuseAWrongToken() throws Exception {
    for (OpenApi.Operation operation : description.operations()) {
      HttpResponse<String> response =
          send(
              request(operation.method(), operation.path(), new byte[0])
                  .setHeader("Authorization", "Bearer wrong"));
      assertThat(response.statusCode())
          .as(operation.path())
          .isEqualTo(operation.node().has("security") ? 200 : 401);
    }
    assertThat(services.calls).isEmpty();
  }

  private static String signature(Route route) {
    Set<String> parameters = new TreeSet<>();
    for (Parameter<?> one : route.parameters()) {
      parameters.add(signature(one.name(), route.required().contains(one), one.repeatable()));
    }
    return route.method() + " " + route.path() + parameters;
  }

  private static String signature(OpenApi.Operation operation) {
    Set<String> parameters = new TreeSet<>();
    for (JsonNode one : parameters(operation)) {
      parameters.add(
          signature(one.get("name").asText(), one.has("required"), one.get("schema").has("items")));
    }
    return operation.method() + " " + operation.path() + parameters;
  }

  private static String signature(String name, boolean required, boolean repeatable) {
    return name + (required ? " required" : "") + (repeatable ? " repeatable" : "");
  }

  private static List<JsonNode> parameters(OpenApi.Operation operation) {
    return operation.node().path("parameters").valueStream().map(description::resolve).toList();
  }

  private static String query(OpenApi.Operation operation, int variant) {
    return parameters(operation).stream()
        .filter(one -> !ALTERNATIVES.contains(one.get("name").asText()))
        .map(one -> one.get("name").asText() + "=" + value(one.get("schema"), variant))
        .collect(Collectors.joining("&"));
  }

  private static String value(JsonNode described, int variant) {
    JsonNode schema =
        description.resolve(described.has("items") ? described.get("items") : described);
    JsonNode choices = schema.has("enum") ? schema.get("enum") : schema.path("examples");
    if (!choices.isEmpty()) {
      return choices.get(variant % choices.size()).asText();
    }
    return switch (schema.get("type").asText()) {
      case "integer" -> schema.path(variant % 2 == 0 ? "minimum" : "maximum").asText("0");
      case "boolean" -> String.valueOf(variant % 2 == 0);
      default -> "some/name";
    };
  }

  private static String body(OpenApi.Operation operation) {
    JsonNode json =
        description
            .resolve(operation.node().path("requestBody"))
            .path("content")
            .path("application/json");
    if (json.isMissingNode()) {
      return "";
    }
    description.check(json.get("example"), json.get("schema"));
    return json.get("example").toString();
  }
}
