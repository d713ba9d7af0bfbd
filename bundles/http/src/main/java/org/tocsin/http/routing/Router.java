package org.tocsin.http.routing;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.Role;
import org.tocsin.access.Tokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.text.Names;
import org.tocsin.server.operations.OperationException;

/** Finds a request's route, checks its token and parameters, and answers every failure in JSON. */
public final class Router {
  private static final Logger LOG = LoggerFactory.getLogger(Router.class);
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");

  /** Other bundles serve these. While one is being swapped, a 404 would make senders drop data. */
  private static final Set<String> PLUGIN_PATHS = Set.of("/api/v1/write", "/api/v1/collections");

  private static final long MAX_DISCARDED_BYTES = 128L * 1024 * 1024;

  /** Calls the routes that need no token. It sees nothing, and no agent is in its group. */
  private static final User STRANGER = new User("", Role.SENDER, Set.of(""));

  private final Map<String, List<Route>> routesByPath;
  private final HeapBudget budget;
  private final Clock clock;

  /** Bounds the threads that refused clients, who may have no token, can keep busy. */
  private final Semaphore discarders = new Semaphore(16);

  public Router(List<Route> routes, HeapBudget budget, Clock clock) {
    routesByPath = routes.stream().collect(Collectors.groupingBy(Route::path));
    this.budget = budget;
    this.clock = clock;
  }

  /**
   * Answers one request.
   *
   * @param services null while one of them is absent
   */
  public void serve(
      HttpServletRequest request, HttpServletResponse response, @Nullable Services services)
      throws IOException {
    Reply reply;
    try {
      if (services == null) {
        throw Refusal.unavailable("the server is starting, stopping or being updated");
      }
      reply = dispatch(request, new Heartbeat(response), services);
    } catch (IOException | RuntimeException e) {
      reply = answerTo(e, request);
    }
    if (reply.status() < 400 || !hasBody(request)) {
      reply.send(response);
      return;
    }
    reply.with("Connection", "close").send(response);
    if (discarders.tryAcquire()) {
      try {
        discardBody(request);
      } finally {
        discarders.release();
      }
    }
  }

  private Reply dispatch(HttpServletRequest request, Heartbeat heartbeat, Services services)
      throws IOException {
    String path = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    List<Route> routes = routesByPath.get(path);
    if (routes == null && PLUGIN_PATHS.contains(path)) {
      return Reply.error(503, "the bundle that serves this route is starting, or is not deployed");
    }
    if (routes == null) {
      return Reply.error(404, "no such route" + Names.suggestion(path, routesByPath.keySet()));
    }
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    Route route =
        routes.stream().filter(one -> one.method().name().equals(method)).findAny().orElse(null);
    if (route == null) {
      String allowed =
          routes.stream()
              .map(Route::method)
              .sorted()
              .map(one -> one == Route.Method.GET ? "GET, HEAD" : one.name())
              .collect(Collectors.joining(", "));
      return Reply.error(405, path + " takes only " + allowed).with("Allow", allowed);
    }
    Optional<User> user =
        route.needsToken() ? authenticate(request, services.tokens()) : Optional.of(STRANGER);
    if (user.isEmpty()) {
      return Reply.error(401, "the token is missing or wrong; send 'Authorization: Bearer TOKEN'");
    }
    Query query = new Query(request.getQueryString(), route);
    try (HeapBudget.Loan loan = budget.open()) {
      Body body = new Body(request, loan);
      return route
          .handler()
          .handle(new Request(services, user.get(), clock.instant(), query, body, heartbeat));
    }
  }

  private static Optional<User> authenticate(HttpServletRequest request, Tokens tokens) {
    Matcher bearer = BEARER.matcher(requireNonNullElse(request.getHeader("Authorization"), ""));
    try {
      return bearer.matches() ? tokens.authenticate(bearer.group(1)) : Optional.empty();
    } catch (UnavailableException e) {
      throw Refusal.unavailable(String.valueOf(e.getMessage()));
    }
  }

  private static Reply answerTo(Exception failure, HttpServletRequest request) {
    if (failure instanceof Refusal refusal) {
      return refusal.reply();
    }
    if (failure instanceof OperationException refused) {
      return Refusal.of(refused).reply();
    }
    if (failure instanceof ForbiddenException) {
      return Reply.error(403, String.valueOf(failure.getMessage()));
    }
    if (failure instanceof ZipException) {
      return Reply.error(400, "the body is not valid gzip");
    }
    if (failure instanceof IOException) {
      return failure.getCause() instanceof TimeoutException
          ? Reply.error(408, "the rest of the body did not arrive in time")
          : Reply.error(400, "the body is cut short");
    }
    // The exception's message is left out, since it may quote a secret from the request.
    LOG.error(
        "{} {} failed with {} at {}",
        request.getMethod(),
        Names.quote(request.getRequestURI()),
        failure.getClass().getName(),
        Arrays.stream(failure.getStackTrace())
            .map(StackTraceElement::toString)
            .filter(frame -> frame.contains("org.tocsin."))
            .findFirst()
            .orElse("an unknown place"));
    return Reply.error(500, "internal error; the server's log says where");
  }

  private static boolean hasBody(HttpServletRequest request) {
    return request.getContentLengthLong() > 0 || request.getHeader("Transfer-Encoding") != null;
  }

  /** A client that reads only once it has sent everything would see a reset, not the answer. */
  private static void discardBody(HttpServletRequest request) {
    try {
      long left = MAX_DISCARDED_BYTES;
      InputStream body = request.getInputStream();
      while (left > 0 && body.read() >= 0) {
        left -= 1 + body.skip(left);
      }
    } catch (IOException | IllegalStateException e) {
      LOG.debug("The client did not send the rest of a refused body");
    }
  }
}
