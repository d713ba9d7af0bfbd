package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENT;
import static org.tocsin.http.resource.Selectors.AGENTS;
import static org.tocsin.http.resource.Selectors.MODULE;
import static org.tocsin.http.resource.Selectors.MODULES;
import static org.tocsin.http.resource.Selectors.TEMPLATE;
import static org.tocsin.http.resource.Selectors.TEMPLATES;
import static org.tocsin.http.routing.Route.Method.GET;
import static org.tocsin.http.routing.Route.Method.POST;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.view.AlertView;
import org.tocsin.core.view.Selection;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Monitoring;

/** Alerts, and what an operator does to them. */
final class AlertResource {
  private static final Parameter<AlertView.State> STATES =
      Parameter.choice("state", AlertView.State.class).repeated();
  private static final Parameter<String> CODE = Parameter.text("code");
  private static final Parameter<String> REASON = Parameter.text("reason");
  private static final Parameter<Parameter.Moment> UNTIL = Parameter.future("until");

  private AlertResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/alerts", AlertResource::list)
            .taking(AGENTS, MODULES, TEMPLATES, STATES)
            .paged(),
        new Route(GET, "/api/v1/alert", AlertResource::show).taking(AGENT, MODULE, TEMPLATE, CODE),
        onSelected("/api/v1/alerts/acknowledge", AlertResource::acknowledge).taking(REASON, UNTIL),
        onSelected("/api/v1/alerts/unacknowledge", doing(Monitoring::withdrawAcknowledgement)),
        onSelected("/api/v1/alerts/validate", doing(Monitoring::validate)),
        onSelected("/api/v1/alerts/force", doing(Monitoring::force)));
  }

  private static Route onSelected(String path, Route.Handler handler) {
    return new Route(POST, path, handler).taking(AGENTS, MODULES, TEMPLATES, CODE);
  }

  private static Route.Handler doing(BiFunction<Monitoring, Selection, List<?>> verb) {
    return request -> Reply.items(verb.apply(monitoring(request), selected(request)));
  }

  private static Reply list(Request request) {
    Set<AlertView.State> states = Set.copyOf(request.all(STATES));
    return Reply.ok(
        monitoring(request).alerts(Selectors.selection(request), states, request.paging()));
  }

  private static Reply show(Request request) {
    return Reply.ok(monitoring(request).alert(withCode(request).orElseGet(() -> named(request))));
  }

  private static Reply acknowledge(Request request) {
    String reason = request.find(REASON).orElse("");
    Instant until = request.time(UNTIL).orElse(null);
    return Reply.items(monitoring(request).acknowledge(selected(request), reason, until));
  }

  private static AlertKey named(Request request) {
    return new AlertKey(
        request.get(AGENT),
        request.find(MODULE).orElse(""),
        request
            .find(TEMPLATE)
            .orElseThrow(() -> Refusal.invalid("the parameter 'template' is required")));
  }

  private static Selection selected(Request request) {
    return withCode(request).map(Selection::of).orElseGet(() -> Selectors.selection(request));
  }

  private static Optional<AlertKey> withCode(Request request) {
    return Selectors.replacedBy(CODE, request)
        ? Optional.of(monitoring(request).alertWithCode(request.get(CODE)))
        : Optional.empty();
  }

  private static Monitoring monitoring(Request request) {
    return request.operations().monitoring();
  }
}
