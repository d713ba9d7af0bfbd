package org.tocsin.input.prometheus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.tocsin.access.ForbiddenException;
import org.tocsin.access.Intakes;
import org.tocsin.access.Tokens;
import org.tocsin.access.User;
import org.tocsin.api.intake.Input;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.listener.Counters;
import org.tocsin.listener.Room;

/**
 * Answers remote write. Its exact path wins over the API's {@code /api/v1/*}. Its references are
 * optional so that it stays while a service is away: Prometheus retries after 503, but not 404.
 */
@Component(
    name = "org.tocsin.input.prometheus",
    service = {Servlet.class, Input.class},
    immediate = true,
    property = {
      "osgi.http.whiteboard.servlet.name=tocsin-prometheus",
      "osgi.http.whiteboard.servlet.pattern=" + WriteServlet.PATH
    })
public final class WriteServlet extends HttpServlet implements Input {
  static final String PATH = "/api/v1/write";
  static final int MAX_BODY = 8 << 20;

  private static final long serialVersionUID = 1L;
  private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(.+)");
  private static final Pattern OTHER_MESSAGE =
      Pattern.compile("(?i)proto=\"?+(?!prometheus\\.WriteRequest)");

  private final transient Counters<Counter> counters = new Counters<>(Counter.class);
  private final transient Room bodies = new Room(4 * MAX_BODY, Duration.ofSeconds(10));
  private final transient Writes writes = new Writes(counters);

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Intakes intakes;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Tokens tokens;

  @Override
  public Report report() {
    return intakes == null || tokens == null
        ? new Report("prometheus", State.DOWN, "the server is not running", counters.list())
        : new Report("prometheus", State.UP, "listens on POST " + PATH, counters.list());
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      write(request);
      counters.add(Counter.REQUESTS, 1);
      response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    } catch (Refusal refusal) {
      counters.warn(refusal.counter(), request.getRemoteAddr() + ": " + refusal.getMessage());
      refuse(request, response, refusal.status(), refusal);
    } catch (ForbiddenException e) {
      counters.warn(Counter.UNAUTHORIZED, request.getRemoteAddr() + ": " + e.getMessage());
      refuse(request, response, HttpServletResponse.SC_FORBIDDEN, e);
    } catch (UnavailableException e) {
      counters.warn(Counter.UNAVAILABLE, request.getRemoteAddr() + ": " + e.getMessage());
      refuse(request, response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, e);
    }
  }

  private void write(HttpServletRequest request) throws IOException, Refusal, UnavailableException {
    Intakes boundIntakes = intakes;
    Tokens boundTokens = tokens;
    if (boundIntakes == null || boundTokens == null) {
      throw new UnavailableException("the server is starting or stopping");
    }
    Matcher bearer = BEARER.matcher(header(request, "Authorization"));
    Optional<User> user =
        bearer.matches() ? boundTokens.authenticate(bearer.group(1)) : Optional.empty();
    Intake intake = boundIntakes.of(user.orElseThrow(Refusal::unauthorized));
    checkProtocol(request);
    long declared = request.getContentLengthLong();
    if (declared > MAX_BODY) {
      throw tooLarge(request);
    }
    try (Room.Share unused = bodies.take(declared < 0 ? MAX_BODY : (int) declared)) {
      byte[] body = request.getInputStream().readNBytes(MAX_BODY + 1);
      if (body.length > MAX_BODY) {
        throw tooLarge(request);
      }
      writes.store(body, intake);
    }
  }

  private static void checkProtocol(HttpServletRequest request) throws Refusal {
    if (!request.getMethod().equals("POST")) {
      throw Refusal.notPost();
    }
    String encoding = header(request, "Content-Encoding");
    if (!(encoding.isEmpty() || encoding.equalsIgnoreCase("snappy"))
        || OTHER_MESSAGE.matcher(header(request, "Content-Type")).find()
        || header(request, "X-Prometheus-Remote-Write-Version").startsWith("2")) {
      throw Refusal.unsupported();
    }
  }

  /** Reads on, since a sender that is cut off while it writes would send the same again. */
  private static Refusal tooLarge(HttpServletRequest request) throws IOException {
    request.getInputStream().skip(16L * MAX_BODY);
    return Refusal.tooLarge("the body", MAX_BODY);
  }

  private static void refuse(
      HttpServletRequest request, HttpServletResponse response, int status, Exception reason)
      throws IOException {
    response.setStatus(status);
    switch (status) {
      case HttpServletResponse.SC_UNAUTHORIZED -> response.setHeader("WWW-Authenticate", "Bearer");
      case HttpServletResponse.SC_METHOD_NOT_ALLOWED -> response.setHeader("Allow", "POST");
      default -> {}
    }
    if (!request.getInputStream().isFinished()) {
      response.setHeader("Connection", "close");
    }
    response.setContentType("text/plain;charset=utf-8");
    response.getOutputStream().write((reason.getMessage() + "\n").getBytes(UTF_8));
  }

  private static String header(HttpServletRequest request, String name) {
    return requireNonNullElse(request.getHeader(name), "");
  }
}
