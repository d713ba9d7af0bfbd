package org.tocsin.http.resource;

import static org.tocsin.http.routing.Route.Method.GET;
import static org.tocsin.http.routing.Route.Method.POST;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tocsin.core.message.FieldKey;
import org.tocsin.core.message.Fields;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Deliveries;

/** Commands, and test messages through them. */
final class CommandResource {
  private static final Parameter<String> NAME = Parameter.text("name");

  private CommandResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/commands", CommandResource::list).paged(),
        new Route(POST, "/api/v1/commands/try", CommandResource::sendTest).requiring(NAME));
  }

  private static Reply list(Request request) {
    return Reply.ok(
        request.paging().cut(request.operations().deliveries().commands(), view -> view));
  }

  private static Reply sendTest(Request request) throws IOException {
    List<Fields.Entry> fields =
        request
            .body()
            .json(Overrides.class, "{\"fields\": {\"NAME\": \"TEXT\"}}")
            .map(Overrides::entries)
            .orElse(List.of());
    Deliveries deliveries = request.operations().deliveries();
    return Reply.items(deliveries.sendTest(request.get(NAME), new Fields(fields)));
  }

  record Overrides(Map<String, String> fields) {
    /** Refuses null at any depth. */
    Overrides {
      fields = Map.copyOf(fields);
    }

    List<Fields.Entry> entries() {
      return new TreeMap<>(fields)
          .entrySet().stream()
              .map(field -> new Fields.Entry(FieldKey.parse(field.getKey()), field.getValue()))
              .toList();
    }
  }
}
