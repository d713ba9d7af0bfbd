package org.tocsin.command.webhook;

import java.io.IOException;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import org.apache.hc.core5.http.HttpException;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Failures;

/** Sends requests over a pool of connections, and judges the answers. */
final class Sender implements AutoCloseable {
  private static final Set<Integer> TEMPORARY = Set.of(408, 425, 429);
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");
  private static final int MAX_DETAIL = 300;

  private final @Nullable SSLContext tls;
  private final ProxySelector proxies;
  private final IdleConnections idle = new IdleConnections();

  /** Takes null to trust the JVM's authorities. */
  Sender(@Nullable SSLContext tls, ProxySelector proxies) {
    this.tls = tls;
    this.proxies = proxies;
  }

  /**
   * A server may close an idle connection at any time. That says nothing about the server, so the
   * request then goes again on a new one.
   */
  Outcome send(Request request, Duration limit) throws IOException, InterruptedException {
    Countdown time = new Countdown(limit);
    Connection kept = idle.take(request.origin());
    if (kept != null) {
      Outcome outcome = attempt(kept, true, request, time);
      if (!(outcome instanceof Outcome.Unknown) || time.isOver()) {
        return outcome;
      }
      idle.drop(request.origin());
    }
    return attempt(new Connection(), false, request, time);
  }

  @Override
  public void close() {
    idle.close();
  }

  private Outcome attempt(Connection connection, boolean kept, Request request, Countdown time)
      throws InterruptedException {
    Origin origin = request.origin();
    boolean connected = kept;
    // The millisecond more makes sure that the time is over when the alarm rings.
    CompletableFuture<Boolean> alarm = connection.closeAfter(time.millisLeft() + 1L);
    try {
      if (!connected) {
        connection.open(origin, proxy(origin), tls);
        connected = true;
      }
      Answer answer = connection.exchange(request);
      if (alarm.complete(false)) {
        idle.put(origin, connection);
      }
      return judge(answer, brief(request.redact(answer.excerpt())));
    } catch (IOException | HttpException | RuntimeException e) {
      alarm.complete(true);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      String cause = time.isOver() ? "no answer in time" : brief(request.redact(describe(e)));
      // In TLS 1.3, a server that wants a client's certificate says so only after the handshake.
      return connected && !(e instanceof SSLHandshakeException)
          ? Outcome.unknown(origin + ": " + cause)
          : Outcome.retryLater(origin + ": " + cause);
    }
  }

  private Proxy proxy(Origin origin) {
    return proxies.select(URI.create(origin.toString())).stream()
        .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
        .findFirst()
        .orElse(Proxy.NO_PROXY);
  }

  private static Outcome judge(Answer answer, String body) {
    int status = answer.status();
    String detail = "HTTP " + status + (body.isEmpty() ? "" : ": " + body);
    if (status / 100 == 2) {
      return Outcome.delivered(detail);
    }
    if (status / 100 == 3) {
      // The rest of the new address is likely to repeat a secret of the old one.
      String target =
          answer.header("Location").flatMap(Origin::parse).map(to -> " to " + to).orElse("");
      return Outcome.rejected(
          "HTTP " + status + ": a redirect" + target + " is not followed; correct the url");
    }
    return status >= 500 || TEMPORARY.contains(status)
        ? Outcome.retryLater(detail, RetryAfter.of(answer))
        : Outcome.rejected(detail);
  }

  private static String describe(Exception failure) {
    return failure instanceof UnknownHostException ? "unknown host" : Failures.describe(failure);
  }

  private static String brief(String text) {
    String line = text.isEmpty() ? text : BLANKS.matcher(text).replaceAll(" ").strip();
    return line.length() <= MAX_DETAIL ? line : line.substring(0, MAX_DETAIL) + "...";
  }
}
