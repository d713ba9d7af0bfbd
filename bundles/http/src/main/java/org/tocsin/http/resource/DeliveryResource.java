package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.routing.Route.Method.GET;
import static org.tocsin.http.routing.Route.Method.POST;

import java.util.List;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Deliveries;
import org.tocsin.store.Progress;

/** The outbox. */
final class DeliveryResource {
  private static final Parameter<Progress> STATE = Parameter.choice("state", Progress.class);
  private static final Parameter<String> COMMAND = Parameter.text("command");
  private static final Parameter<String> ACTION = Parameter.text("action");
  private static final Parameter<String> ID = Parameter.text("id");
  private static final Parameter<String> IDS = ID.repeated();
  private static final Parameter<Boolean> ALL = Parameter.bool("all");
  private static final Parameter<Boolean> FORCE = Parameter.bool("force");

  private DeliveryResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/deliveries", DeliveryResource::list)
            .taking(STATE, COMMAND, ACTION, AGENT)
            .paged(),
        new Route(GET, "/api/v1/delivery", DeliveryResource::show).requiring(ID),
        new Route(POST, "/api/v1/deliveries/retry", DeliveryResource::retry)
            .taking(IDS, ALL, FORCE),
        new Route(POST, "/api/v1/deliveries/cancel", DeliveryResource::cancel).requiring(IDS));
  }

  private static Reply list(Request request) {
    Deliveries.Filter filter =
        new Deliveries.Filter(
            request.orNull(STATE),
            request.orNull(COMMAND),
            request.orNull(ACTION),
            request.orNull(AGENT));
    return Reply.ok(deliveries(request).list(filter, request.paging()));
  }

  private static Reply show(Request request) {
    return Reply.ok(deliveries(request).show(request.get(ID)));
  }

  private static Reply retry(Request request) {
    List<String> ids = request.all(IDS);
    if (ids.isEmpty() != request.isSet(ALL)) {
      throw Refusal.invalid("give either 'id' or 'all=true'");
    }
    return Reply.ok(deliveries(request).retry(ids, request.isSet(FORCE)));
  }

  private static Reply cancel(Request request) {
    return Reply.count(deliveries(request).cancel(request.all(IDS)));
  }

  private static Deliveries deliveries(Request request) {
    return request.operations().deliveries();
  }
}
