package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.resource.Selectors.AGENTS;
import static org.tocsin.http.resource.Selectors.MODULE;
import static org.tocsin.http.resource.Selectors.MODULES;
import static org.tocsin.http.resource.Selectors.STATUSES;
import static org.tocsin.http.routing.Route.Method.DELETE;
import static org.tocsin.http.routing.Route.Method.GET;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.tocsin.core.definition.Status;
import org.tocsin.core.state.Point;
import org.tocsin.core.view.Paging;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Monitoring;

/** Modules and their history. */
final class ModuleResource {
  private static final Parameter<Parameter.Moment> FROM = Parameter.past("from");
  private static final Parameter<Parameter.Moment> TO = Parameter.past("to");
  private static final Duration DEFAULT_SPAN = Duration.ofDays(1);

  private ModuleResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/modules", ModuleResource::list)
            .taking(AGENTS, MODULES, STATUSES)
            .paged(),
        new Route(DELETE, "/api/v1/modules", ModuleResource::forget).requiring(AGENTS, MODULES),
        new Route(GET, "/api/v1/history", ModuleResource::history)
            .requiring(AGENT, MODULE)
            .taking(FROM, TO)
            .paged());
  }

  private static Reply list(Request request) {
    Set<Status> statuses = Set.copyOf(request.all(STATUSES));
    return Reply.ok(
        monitoring(request).modules(Selectors.selection(request), statuses, request.paging()));
  }

  private static Reply forget(Request request) {
    return Reply.items(monitoring(request).forget(Selectors.selection(request)));
  }

  private static Reply history(Request request) {
    Instant to = request.time(TO).orElse(request.arrival());
    Instant from = request.time(FROM).orElse(to.minus(DEFAULT_SPAN));
    if (from.isAfter(to)) {
      throw Refusal.invalid("'from' is later than 'to'");
    }
    Paging paging = request.paging();
    List<Point> points =
        monitoring(request).history(request.get(AGENT), request.get(MODULE), from, to);
    return Reply.ok(paging.cut(points, point -> point));
  }

  private static Monitoring monitoring(Request request) {
    return request.operations().monitoring();
  }
}
