package org.tocsin.core.message;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is owed to one action because of a decision.
 *
 * <p>Its fields are not yet rendered: that takes the Command's declaration, and the Command may not
 * be deployed until later.
 *
 * @param routes the action, then its fallback, then that one's, and so on
 * @param standsInFor the action whose fallback this is, or null
 */
public record Notification(
    String id, Decision decision, List<Route> routes, @Nullable String standsInFor) {

  public Notification {
    routes = List.copyOf(routes);
  }

  /** Returns the route of the action itself. */
  public Route route() {
    return routes.get(0);
  }

  /** Returns the notification that takes over if this one does not get through. */
  public Optional<Notification> fallback() {
    if (routes.size() == 1) {
      return Optional.empty();
    }
    List<Route> rest = routes.subList(1, routes.size());
    return Optional.of(
        new Notification(derivedId(id + " fallback"), decision, rest, route().action()));
  }

  /**
   * Returns this notification with its action as it is defined now, so that a corrected address
   * also helps what is already queued. It stays as it is if the action is gone, or now uses a macro
   * whose value was not taken at the decision.
   */
  public Notification rerouted(List<Route> current) {
    if (current.isEmpty() || current.equals(routes)) {
      return this;
    }
    Set<String> known = routes.stream().flatMap(Route::texts).collect(Collectors.toSet());
    boolean renderable =
        current.stream()
            .flatMap(Route::texts)
            .allMatch(text -> known.contains(text) || FieldRenderer.canExpand(text, decision));
    return renderable ? new Notification(id, decision, current, standsInFor) : this;
  }

  /** Returns an id that is the same whenever it is derived from the same text. */
  public static String derivedId(String origin) {
    return UUID.nameUUIDFromBytes(origin.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
