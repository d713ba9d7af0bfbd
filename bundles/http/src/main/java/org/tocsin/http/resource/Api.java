package org.tocsin.http.resource;

import java.util.List;
import java.util.stream.Stream;
import org.tocsin.http.routing.Route;

/** The table of all routes. A test holds {@code openapi.yaml} to it. */
public final class Api {
  private Api() {}

  public static List<Route> routes() {
    return Stream.of(
            ServerResource.routes(),
            IntakeResource.routes(),
            AgentResource.routes(),
            ModuleResource.routes(),
            BacktestResource.routes(),
            AlertResource.routes(),
            FlagResource.routes(),
            CommandResource.routes(),
            DeliveryResource.routes(),
            DefinitionResource.routes(),
            LogResource.routes(),
            TokenResource.routes())
        .flatMap(List::stream)
        .toList();
  }
}
