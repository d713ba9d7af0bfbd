package org.tocsin.http;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.tocsin.access.Intakes;
import org.tocsin.access.Tokens;
import org.tocsin.http.resource.Api;
import org.tocsin.http.routing.HeapBudget;
import org.tocsin.http.routing.Router;
import org.tocsin.http.routing.Services;
import org.tocsin.server.operations.Operations;

/**
 * Puts the routes on the HTTP whiteboard. Its references are optional so that it stays there while
 * a service is away: a sender retries after 503, but would drop its samples after 404.
 */
@Component(
    service = Servlet.class,
    immediate = true,
    property = {
      "osgi.http.whiteboard.servlet.name=tocsin-api",
      "osgi.http.whiteboard.servlet.pattern=/api/v1/*",
      "osgi.http.whiteboard.servlet.pattern=/health/*",
      "osgi.http.whiteboard.servlet.pattern=/metrics"
    })
public final class ApiServlet extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private final transient Router router;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Operations operations;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Intakes intakes;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Tokens tokens;

  /** Creates the servlet, with an eighth of the heap as the pool for request bodies. */
  public ApiServlet() {
    this(
        new HeapBudget(Runtime.getRuntime().maxMemory() / 8, Duration.ofSeconds(20)),
        Clock.systemUTC());
  }

  ApiServlet(HeapBudget budget, Clock clock) {
    router = new Router(Api.routes(), budget, clock);
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    router.serve(request, response, services());
  }

  private @Nullable Services services() {
    Operations boundOperations = operations;
    Intakes boundIntakes = intakes;
    Tokens boundTokens = tokens;
    return boundOperations == null || boundIntakes == null || boundTokens == null
        ? null
        : new Services(boundOperations, boundIntakes, boundTokens);
  }
}
