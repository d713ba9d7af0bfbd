package org.tocsin.http.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.tocsin.http.routing.Route.Method.GET;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;

/** The server itself: its health, its overview and the description of this API. */
final class ServerResource {
  private ServerResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/health/live", request -> Reply.ok(new Health("live"))).withoutToken(),
        new Route(GET, "/health/ready", ServerResource::ready).withoutToken(),
        new Route(GET, "/api/v1/openapi.yaml", request -> description()).withoutToken(),
        new Route(GET, "/metrics", ServerResource::metrics),
        new Route(GET, "/api/v1/status", request -> Reply.ok(request.operations().status())),
        new Route(GET, "/api/v1/inputs", request -> Reply.items(request.operations().inputs())));
  }

  private static Reply ready(Request request) {
    Optional<String> reason = request.operations().notReady();
    if (reason.isPresent()) {
      throw Refusal.unavailable(reason.get());
    }
    return Reply.ok(new Health("ready"));
  }

  private static Reply metrics(Request request) {
    return new Reply(
        200, "text/plain; version=0.0.4; charset=utf-8", request.operations().metrics(), Map.of());
  }

  private static Reply description() throws IOException {
    try (InputStream file = ServerResource.class.getResourceAsStream("openapi.yaml")) {
      return Reply.yaml(new String(requireNonNull(file).readAllBytes(), UTF_8));
    }
  }

  record Health(String status) {}
}
