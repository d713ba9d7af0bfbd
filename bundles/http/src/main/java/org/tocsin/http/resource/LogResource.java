package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.resource.Selectors.MODULE;
import static org.tocsin.http.routing.Route.Method.GET;
import static org.tocsin.http.routing.Route.Method.POST;

import java.util.List;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Logs;

/** The event log, the audit log and the notices. */
final class LogResource {
  private static final Parameter<String> TYPE = Parameter.text("type");
  private static final Parameter<Boolean> UNVALIDATED = Parameter.bool("unvalidated");
  private static final Parameter<Parameter.Moment> SINCE = Parameter.past("since");
  private static final Parameter<Long> AFTER_ID = Parameter.number("after_id", 0, Long.MAX_VALUE);
  private static final Parameter<Long> IDS = Parameter.number("id", 0, Long.MAX_VALUE).repeated();
  private static final Parameter<String> USER = Parameter.text("user");
  private static final Parameter<String> RECIPIENT = Parameter.text("recipient");

  private LogResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/events", LogResource::events)
            .taking(AGENT, MODULE, TYPE, UNVALIDATED, SINCE, AFTER_ID)
            .paged(),
        new Route(POST, "/api/v1/events/validate", LogResource::validate).requiring(IDS),
        new Route(GET, "/api/v1/audit", LogResource::audit).taking(USER).paged(),
        new Route(GET, "/api/v1/notices", LogResource::notices).taking(RECIPIENT).paged());
  }

  private static Reply events(Request request) {
    Logs.EventFilter filter =
        new Logs.EventFilter(
            request.orNull(AGENT),
            request.orNull(MODULE),
            request.orNull(TYPE),
            request.isSet(UNVALIDATED),
            request.time(SINCE).orElse(null),
            request.find(AFTER_ID).orElse(0L));
    return Reply.ok(request.operations().logs().events(filter, request.paging()));
  }

  private static Reply validate(Request request) {
    return Reply.count(request.operations().logs().validateEvents(request.all(IDS)));
  }

  private static Reply audit(Request request) {
    return Reply.ok(request.operations().logs().audit(request.orNull(USER), request.paging()));
  }

  private static Reply notices(Request request) {
    return Reply.ok(
        request.operations().logs().notices(request.orNull(RECIPIENT), request.paging()));
  }
}
