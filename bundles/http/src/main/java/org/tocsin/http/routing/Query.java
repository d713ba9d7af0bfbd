package org.tocsin.http.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.text.Names;

/**
 * A query string, checked against its route. The servlet API's own parameters are never used:
 * asking for one makes Jetty consume a body that is labelled as a form, as curl's are.
 */
final class Query {
  private final Map<String, List<String>> texts = new HashMap<>();

  Query(@Nullable String query, Route route) {
    Map<String, Parameter<?>> known =
        route.parameters().stream().collect(Collectors.toMap(Parameter::name, one -> one));
    for (String pair : requireNonNullElse(query, "").split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        add(find(decode(parts[0]), known), parts.length == 1 ? "" : decode(parts[1]));
      }
    }
    for (Parameter<?> parameter : route.required()) {
      if (!texts.containsKey(parameter.name())) {
        throw Refusal.invalid("the parameter '" + parameter.name() + "' is required");
      }
    }
  }

  <T> List<T> all(Parameter<T> parameter) {
    return texts.getOrDefault(parameter.name(), List.of()).stream().map(parameter::parse).toList();
  }

  private void add(Parameter<?> parameter, String text) {
    List<String> given = texts.computeIfAbsent(parameter.name(), name -> new ArrayList<>());
    if (!parameter.repeatable() && !given.isEmpty()) {
      throw Refusal.invalid("the parameter '" + parameter.name() + "' is given twice");
    }
    given.addAll(parameter.repeatable() ? List.of(text.split(",", -1)) : List.of(text));
  }

  private static Parameter<?> find(String name, Map<String, Parameter<?>> known) {
    Parameter<?> parameter = known.get(name);
    if (parameter == null) {
      String hint =
          known.isEmpty() ? "; this route takes none" : Names.suggestion(name, known.keySet());
      throw Refusal.invalid("unknown parameter " + Names.quote(name) + hint);
    }
    return parameter;
  }

  private static String decode(String encoded) {
    String text;
    try {
      text = URLDecoder.decode(encoded, UTF_8);
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("the query has a stray percent sign; write it as %25");
    }
    if (text.indexOf('\uFFFD') >= 0) {
      throw Refusal.invalid("the query is not valid UTF-8");
    }
    return text;
  }
}
