package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.resource.Selectors.AGENTS;
import static org.tocsin.http.resource.Selectors.MODULES;
import static org.tocsin.http.resource.Selectors.STATUSES;
import static org.tocsin.http.routing.Route.Method.GET;

import java.util.List;
import java.util.Set;
import org.tocsin.core.text.Glob;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Monitoring;

/** Agents, and the account of what happened on one. */
final class AgentResource {
  private static final Parameter<Parameter.Moment> AT = Parameter.past("at");

  private AgentResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/agents", AgentResource::list).taking(AGENTS, STATUSES).paged(),
        new Route(GET, "/api/v1/why", AgentResource::why).requiring(AGENT).taking(MODULES, AT));
  }

  private static Reply list(Request request) {
    Monitoring monitoring = request.operations().monitoring();
    Glob name = Selectors.selection(request).agent();
    return Reply.ok(monitoring.agents(name, Set.copyOf(request.all(STATUSES)), request.paging()));
  }

  private static Reply why(Request request) {
    Monitoring monitoring = request.operations().monitoring();
    Glob module = Selectors.selection(request).module();
    return Reply.items(monitoring.why(request.get(AGENT), module, request.time(AT).orElse(null)));
  }
}
