package org.tocsin.http.routing;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tocsin.access.User;
import org.tocsin.api.intake.Intake;
import org.tocsin.core.view.Paging;
import org.tocsin.server.operations.Operations;

/** A request that has passed the router: its token is valid and its parameters are known. */
public final class Request {
  static final Parameter<Long> OFFSET = Parameter.number("offset", 0, Integer.MAX_VALUE);
  static final Parameter<Long> LIMIT = Parameter.number("limit", 1, Paging.MAX_LIMIT);

  private final Services services;
  private final User user;
  private final Instant arrival;
  private final Query query;
  private final Body body;
  private final Heartbeat heartbeat;

  Request(
      Services services, User user, Instant arrival, Query query, Body body, Heartbeat heartbeat) {
    this.services = services;
    this.user = user;
    this.arrival = arrival;
    this.query = query;
    this.body = body;
    this.heartbeat = heartbeat;
  }

  public Operations operations() {
    return services.operations().as(user);
  }

  public Intake intake() {
    return services.intakes().of(user);
  }

  public User user() {
    return user;
  }

  public Instant arrival() {
    return arrival;
  }

  public Body body() {
    return body;
  }

  public Heartbeat heartbeat() {
    return heartbeat;
  }

  /** Returns a parameter that the route requires. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow();
  }

  public <T> Optional<T> find(Parameter<T> parameter) {
    return all(parameter).stream().findFirst();
  }

  public <T> @Nullable T orNull(Parameter<T> parameter) {
    return find(parameter).orElse(null);
  }

  public <T> List<T> all(Parameter<T> parameter) {
    return query.all(parameter);
  }

  public boolean isSet(Parameter<Boolean> parameter) {
    return find(parameter).orElse(false);
  }

  public Optional<Instant> time(Parameter<Parameter.Moment> parameter) {
    return find(parameter).map(moment -> moment.resolve(arrival, operations().zone()));
  }

  public Paging paging() {
    return new Paging(
        find(OFFSET).map(Long::intValue).orElse(0),
        find(LIMIT).map(Long::intValue).orElse(Paging.DEFAULT_LIMIT));
  }
}
