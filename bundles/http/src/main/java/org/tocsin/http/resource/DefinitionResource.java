package org.tocsin.http.resource;

import static org.tocsin.http.routing.Route.Method.DELETE;
import static org.tocsin.http.routing.Route.Method.GET;
import static org.tocsin.http.routing.Route.Method.PATCH;
import static org.tocsin.http.routing.Route.Method.POST;
import static org.tocsin.http.routing.Route.Method.PUT;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.tocsin.core.definition.DefinitionKind;
import org.tocsin.core.text.Glob;
import org.tocsin.formats.Json;
import org.tocsin.http.routing.Parameter;
import org.tocsin.http.routing.Refusal;
import org.tocsin.http.routing.Reply;
import org.tocsin.http.routing.Request;
import org.tocsin.http.routing.Route;
import org.tocsin.server.operations.Editing;

/** Definitions of every kind. */
final class DefinitionResource {
  private static final String MANY = "/api/v1/definitions";
  private static final String ONE = "/api/v1/definition";
  private static final String EDITS_FORM = "{\"edits\": [\"KEY=VALUE\"]}";

  private static final Parameter<DefinitionKind> KIND =
      new Parameter<>(
          "kind",
          Parameter.choice("kind", DefinitionKind.class).expected(),
          false,
          DefinitionKind::parse);
  private static final Parameter<DefinitionKind> KINDS = KIND.repeated();
  private static final Parameter<String> NAME = Parameter.text("name");
  private static final Parameter<Glob> NAMES = Parameter.glob("name");
  private static final Parameter<String> NEW_NAME = Parameter.text("new_name");
  private static final Parameter<Boolean> SECRETS = Parameter.bool("secrets");
  private static final Parameter<String> CALENDAR = Parameter.text("calendar");
  private static final Parameter<String> SAME_AS = Parameter.text("same_as");
  private static final Parameter<String> GROUP = Parameter.text("group");

  private DefinitionResource() {}

  static List<Route> routes() {
    return List.of(
        new Route(GET, MANY, DefinitionResource::list).taking(KINDS, NAMES).paged(),
        new Route(POST, MANY, DefinitionResource::create).requiring(KIND).taking(NAME),
        new Route(GET, MANY + "/export", DefinitionResource::export).taking(KINDS, SECRETS),
        new Route(POST, MANY + "/import", DefinitionResource::importDays)
            .requiring(CALENDAR)
            .taking(SAME_AS, GROUP),
        new Route(POST, MANY + "/reload", DefinitionResource::reload),
        new Route(GET, ONE, DefinitionResource::show).requiring(KIND, NAME),
        new Route(PUT, ONE, DefinitionResource::put).requiring(KIND, NAME),
        new Route(PATCH, ONE, DefinitionResource::edit).requiring(KIND, NAME),
        new Route(DELETE, ONE, DefinitionResource::delete).requiring(KIND, NAME),
        new Route(POST, ONE + "/copy", DefinitionResource::copy).requiring(KIND, NAME, NEW_NAME));
  }

  private static Reply list(Request request) {
    Glob name = request.find(NAMES).orElse(Glob.ALL);
    return Reply.ok(editing(request).list(Set.copyOf(request.all(KINDS)), name, request.paging()));
  }

  private static Reply show(Request request) {
    return shown(200, editing(request).show(request.get(KIND), request.get(NAME)));
  }

  private static Reply create(Request request) throws IOException {
    String text = request.body().text();
    return shown(
        201, editing(request).create(request.get(KIND), request.orNull(NAME), text, List.of()));
  }

  private static Reply put(Request request) throws IOException {
    String text = request.body().text();
    if (text.isBlank()) {
      throw Refusal.invalid("the body is empty; send the definition as YAML or JSON");
    }
    return shown(200, editing(request).put(request.get(KIND), request.get(NAME), text));
  }

  private static Reply edit(Request request) throws IOException {
    List<String> edits = edits(request);
    if (edits.isEmpty()) {
      throw Refusal.invalid("there are no edits; send " + EDITS_FORM);
    }
    return shown(200, editing(request).edit(request.get(KIND), request.get(NAME), edits));
  }

  private static Reply copy(Request request) throws IOException {
    String newName = request.get(NEW_NAME);
    return shown(
        201, editing(request).copy(request.get(KIND), request.get(NAME), newName, edits(request)));
  }

  private static Reply delete(Request request) {
    editing(request).delete(request.get(KIND), request.get(NAME));
    return Reply.noContent();
  }

  private static Reply export(Request request) {
    Set<DefinitionKind> kinds = Set.copyOf(request.all(KINDS));
    return Reply.yaml(editing(request).export(kinds, request.isSet(SECRETS)));
  }

  private static Reply importDays(Request request) throws IOException {
    String calendar = request.get(CALENDAR);
    String sameAs = request.find(SAME_AS).orElse("holiday");
    byte[] file = request.body().bytes();
    return Reply.count(editing(request).importDays(calendar, file, sameAs, request.orNull(GROUP)));
  }

  private static Reply reload(Request request) {
    editing(request).reload();
    return Reply.noContent();
  }

  private static List<String> edits(Request request) throws IOException {
    return request.body().json(Edits.class, EDITS_FORM).map(Edits::edits).orElse(List.of());
  }

  private static Reply shown(int status, Editing.Shown shown) {
    Editing.Listed listed = shown.listed();
    return Reply.json(
        status,
        new Full(
            listed.kind(),
            listed.name(),
            listed.owner(),
            listed.editable(),
            Json.raw(shown.json()),
            shown.yaml()));
  }

  private static Editing editing(Request request) {
    return request.operations().definitions();
  }

  record Edits(List<String> edits) {
    /** Refuses null at any depth. */
    Edits {
      edits = List.copyOf(edits);
    }
  }

  record Full(
      DefinitionKind kind,
      String name,
      String owner,
      boolean editable,
      Object definition,
      String yaml) {}
}
