package org.tocsin.http.resource;

import java.util.stream.Stream;
import org.tocsin.core.definition.Status;
import org.tocsin.core.text.Glob;
import org.tocsin.core.view.Selection;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Request;

/** The parameters that several resources share. */
final class Selectors {
  static final Parameter<String> AGENT = Parameter.text("agent");
  static final Parameter<String> MODULE = Parameter.text("module");
  static final Parameter<String> TEMPLATE = Parameter.text("template");
  static final Parameter<Glob> AGENTS = Parameter.glob("agent");
  static final Parameter<Glob> MODULES = Parameter.glob("module");
  static final Parameter<Glob> TEMPLATES = Parameter.glob("template");
  static final Parameter<Status> STATUSES = Parameter.choice("status", Status.class).repeated();

  private Selectors() {}

  /** Reads the three patterns. One that is left out matches everything. */
  static Selection selection(Request request) {
    return new Selection(
        request.find(AGENTS).orElse(Glob.ALL),
        request.find(MODULES).orElse(Glob.ALL),
        request.find(TEMPLATES).orElse(Glob.ALL));
  }

  /**
   * Tells whether a request that must have either one parameter or the selectors has the former.
   */
  static boolean replacedBy(Parameter<?> other, Request request) {
    boolean replaced = request.find(other).isPresent();
    if (replaced
        && Stream.of(AGENT, MODULE, TEMPLATE).anyMatch(one -> request.find(one).isPresent())) {
      throw Refusal.invalid(
          "'" + other.name() + "' cannot go with 'agent', 'module' or 'template'");
    }
    if (!replaced && request.find(AGENT).isEmpty()) {
      throw Refusal.invalid("the parameter 'agent' or '" + other.name() + "' is required");
    }
    return replaced;
  }
}
