package org.tocsin.http.resource;

import static org.tocsin.http.resource.Selectors.AGENTS;
import static org.tocsin.http.resource.Selectors.MODULES;
import static org.tocsin.http.resource.Selectors.TEMPLATES;
import static org.tocsin.http.routing.Route.Method.PUT;

import java.util.List;
import org.tocsin.core.definition.Flag;
import org.tocsin.core.state.Switch;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Monitoring;

/**
 * The flags disabled, quiet and standby. The narrowest selector given says what they are set on.
 */
final class FlagResource {
  private static final Parameter<Flag> FLAG = Parameter.choice("flag", Flag.class);
  private static final Parameter<Monitoring.Setting> SETTING =
      Parameter.choice("setting", Monitoring.Setting.class);
  private static final Parameter<String> GROUP = Parameter.text("group");

  private FlagResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(PUT, "/api/v1/flags", FlagResource::set)
            .requiring(FLAG, SETTING)
            .taking(GROUP, AGENTS, MODULES, TEMPLATES));
  }

  private static Reply set(Request request) {
    Monitoring.Level level = level(request);
    Selection selection =
        level == Monitoring.Level.GROUP
            ? new Selection(Glob.exactly(request.get(GROUP)), Glob.ALL, Glob.ALL)
            : Selectors.selection(request);
    Monitoring monitoring = request.operations().monitoring();
    Switch.Position position = request.get(SETTING).position();
    return Reply.items(monitoring.set(level, selection, request.get(FLAG), position));
  }

  private static Monitoring.Level level(Request request) {
    if (Selectors.replacedBy(GROUP, request)) {
      return Monitoring.Level.GROUP;
    }
    if (request.find(TEMPLATES).isPresent()) {
      return Monitoring.Level.ALERT;
    }
    return request.find(MODULES).isPresent() ? Monitoring.Level.MODULE : Monitoring.Level.AGENT;
  }
}
