package org.tocsin.collector.runtime.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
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
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.collector.runtime.batch.Wire;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.core.text.Names;

/** The route of remote agents. It stays while a service is away, to tell them to come back. */
@Component(
    service = {Servlet.class, Input.class},
    immediate = true,
    property = {
      "osgi.http.whiteboard.servlet.name=tocsin-agents",
      "osgi.http.whiteboard.servlet.pattern=" + Wire.PATH
    })
public final class AgentServlet extends HttpServlet implements Input {
  private static final long serialVersionUID = 1L;
  private static final String BEARER = "Bearer ";
  private static final int MAX_REQUESTS = 4;
  private static final int MAX_WAIT_SECONDS = 5;
  private static final int MAX_LINES = 10_000;

  private final transient Reception reception = new Reception();
  private final Semaphore turns = new Semaphore(MAX_REQUESTS, true);
  private final transient Map<Refusal, Long> refusals = new ConcurrentHashMap<>();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Intakes intakes;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  transient volatile @Nullable Tokens tokens;

  private enum Refusal {
    WRONG_METHOD(405),
    BAD_TOKEN(401),
    FORBIDDEN(403),
    TOO_LARGE(413),
    BUSY(503),
    UNAVAILABLE(503);

    final int status;

    Refusal(int status) {
      this.status = status;
    }
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      serve(request, response);
    } catch (ForbiddenException e) {
      refuse(response, Refusal.FORBIDDEN, String.valueOf(e.getMessage()));
    } catch (UnavailableException e) {
      refuse(response, Refusal.UNAVAILABLE, String.valueOf(e.getMessage()));
    }
  }

  private void serve(HttpServletRequest request, HttpServletResponse response)
      throws IOException, UnavailableException {
    Intakes boundIntakes = intakes;
    Tokens boundTokens = tokens;
    if (!request.getMethod().equals("POST")) {
      response.setHeader("Allow", "POST");
      refuse(response, Refusal.WRONG_METHOD, Wire.PATH + " takes only POST");
      return;
    }
    if (boundIntakes == null || boundTokens == null) {
      throw new UnavailableException("the server is starting, stopping or being updated");
    }
    Optional<PacketIntake> intake = authenticate(request, boundTokens).map(boundIntakes::ofPackets);
    if (intake.isEmpty()) {
      response.setHeader("WWW-Authenticate", "Bearer");
      refuse(response, Refusal.BAD_TOKEN, "the token is missing or wrong");
    } else if (!awaitTurn()) {
      refuse(response, Refusal.BUSY, "the server is busy with other agents");
    } else {
      try {
        take(request, response, intake.get());
      } finally {
        turns.release();
      }
    }
  }

  private static Optional<User> authenticate(HttpServletRequest request, Tokens tokens)
      throws UnavailableException {
    String header = requireNonNullElse(request.getHeader("Authorization"), "");
    return header.regionMatches(true, 0, BEARER, 0, BEARER.length())
        ? tokens.authenticate(header.substring(BEARER.length()).strip())
        : Optional.empty();
  }

  private boolean awaitTurn() {
    try {
      return turns.tryAcquire(MAX_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private void take(HttpServletRequest request, HttpServletResponse response, PacketIntake to)
      throws IOException, UnavailableException {
    byte[] bytes = request.getInputStream().readNBytes(Wire.MAX_REQUEST_BYTES + 1);
    String body = new String(bytes, UTF_8);
    if (bytes.length > Wire.MAX_REQUEST_BYTES || body.lines().count() > MAX_LINES) {
      refuse(response, Refusal.TOO_LARGE, "a request has at most 8 MiB and 10,000 lines");
      return;
    }
    send(response, HttpServletResponse.SC_OK, reception.take(to, body));
  }

  private void refuse(HttpServletResponse response, Refusal refusal, String reason)
      throws IOException {
    refusals.merge(refusal, 1L, Long::sum);
    send(response, refusal.status, new Wire.Complaint(reason));
  }

  private static void send(HttpServletResponse response, int status, Record body)
      throws IOException {
    response.setStatus(status);
    response.setContentType("application/json");
    response.getOutputStream().write(Wire.line(body).getBytes(UTF_8));
  }

  @Override
  public Report report() {
    List<Count> counts = new ArrayList<>(reception.counts());
    for (Refusal refusal : Refusal.values()) {
      counts.add(new Count(Names.of(refusal), refusals.getOrDefault(refusal, 0L)));
    }
    State state = intakes == null || tokens == null ? State.DOWN : State.UP;
    return new Report("remote agents", state, "POST " + Wire.PATH, counts);
  }
}
