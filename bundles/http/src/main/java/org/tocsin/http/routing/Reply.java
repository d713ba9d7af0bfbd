package org.tocsin.http.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tocsin.formats.Json;

/** An answer, complete before its first byte is sent. */
public record Reply(int status, String contentType, String text, Map<String, String> headers) {
  private static final String RETRY_AFTER_SECONDS = "5";

  public static Reply json(int status, Object view) {
    return new Reply(status, "application/json", Json.write(view) + "\n", Map.of());
  }

  public static Reply ok(Object view) {
    return json(200, view);
  }

  /** Wraps a list in an object, as a page is, so that keys can be added to it later. */
  public static Reply items(List<?> items) {
    return ok(new Items(items));
  }

  /** Says how many things an operation changed. */
  public static Reply count(int count) {
    return ok(new Count(count));
  }

  public static Reply yaml(String text) {
    return new Reply(200, "application/yaml", text, Map.of());
  }

  public static Reply noContent() {
    return new Reply(204, "", "", Map.of());
  }

  static Reply error(int status, String message) {
    Reply reply = json(status, new Failure(message));
    return switch (status) {
      case 401 -> reply.with("WWW-Authenticate", "Bearer realm=\"tocsin\"");
      case 503 -> reply.with("Retry-After", RETRY_AFTER_SECONDS);
      default -> reply;
    };
  }

  Reply with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new Reply(status, contentType, text, more);
  }

  void send(HttpServletResponse response) throws IOException {
    response.setStatus(status);
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    headers.forEach(response::setHeader);
    if (!contentType.isEmpty()) {
      byte[] bytes = text.getBytes(UTF_8);
      response.setContentType(contentType);
      response.setContentLength(bytes.length);
      response.getOutputStream().write(bytes);
    }
  }

  record Items(List<?> items) {}

  record Count(int count) {}

  record Failure(String error) {}
}
