package org.tocsin.http.routing;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * One method on one path. Paths are fixed and names travel in the query, because Jetty and proxies
 * refuse or rewrite a path that holds an encoded slash, backslash or percent sign.
 */
public record Route(
    Method method,
    String path,
    boolean needsToken,
    List<Parameter<?>> required,
    List<Parameter<?>> optional,
    Handler handler) {

  /** Creates a route without parameters that needs a token. */
  public Route(Method method, String path, Handler handler) {
    this(method, path, true, List.of(), List.of(), handler);
  }

  public Route withoutToken() {
    return new Route(method, path, false, required, optional, handler);
  }

  public Route requiring(Parameter<?>... more) {
    return new Route(method, path, needsToken, join(required, List.of(more)), optional, handler);
  }

  public Route taking(Parameter<?>... more) {
    return new Route(method, path, needsToken, required, join(optional, List.of(more)), handler);
  }

  /** Returns this route with the parameters that {@link Request#paging} reads. */
  public Route paged() {
    return taking(Request.OFFSET, Request.LIMIT);
  }

  public List<Parameter<?>> parameters() {
    return join(required, optional);
  }

  private static List<Parameter<?>> join(List<Parameter<?>> first, List<Parameter<?>> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** The methods in use. HEAD is answered as GET. */
  public enum Method {
    GET,
    POST,
    PUT,
    PATCH,
    DELETE
  }

  /** What a route does. It may throw a {@link Refusal} or an {@link OperationException}. */
  public interface Handler {
    Reply handle(Request request) throws IOException;
  }
}
