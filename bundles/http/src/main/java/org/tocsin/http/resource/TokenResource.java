package org.tocsin.http.resource;

import static org.tocsin.http.routing.Route.Method.DELETE;
import static org.tocsin.http.routing.Route.Method.GET;
import static org.tocsin.http.routing.Route.Method.POST;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.tocsin.access.Role;
import org.tocsin.access.User;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Credentials;

/** The named tokens, and the holder of the one in use. */
final class TokenResource {
  private static final Parameter<String> NAME = Parameter.text("name");
  private static final Parameter<Role> ROLE = Parameter.choice("role", Role.class);
  private static final Parameter<String> GROUPS = Parameter.text("group").repeated();
  private static final Parameter<Parameter.Moment> EXPIRES = Parameter.future("expires");

  private TokenResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, "/api/v1/whoami", request -> Reply.ok(request.user())),
        new Route(GET, "/api/v1/tokens", request -> Reply.items(credentials(request).tokens())),
        new Route(POST, "/api/v1/tokens", TokenResource::create)
            .requiring(NAME, ROLE)
            .taking(GROUPS, EXPIRES),
        new Route(DELETE, "/api/v1/token", TokenResource::revoke).requiring(NAME));
  }

  private static Reply create(Request request) {
    User holder = new User(request.get(NAME), request.get(ROLE), Set.copyOf(request.all(GROUPS)));
    Instant expires = request.time(EXPIRES).orElse(null);
    return Reply.json(201, credentials(request).createToken(holder, expires));
  }

  private static Reply revoke(Request request) {
    credentials(request).revokeToken(request.get(NAME));
    return Reply.noContent();
  }

  private static Credentials credentials(Request request) {
    return request.operations().credentials();
  }
}
