package org.tocsin.command.webhook;

import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Failures;

/** Sends requests over a pool of connections, and judges the answers. */
final class Sender {
  private static final Set<Integer> TEMPORARY = Set.of(408, 425, 429);
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");
  private static final int MAX_DETAIL = 300;

  /** The status decides the outcome. The body only explains it, and is not worth a long wait. */
  private static final Duration BODY_PATIENCE = Duration.ofSeconds(2);

  /** The pool may hold several connections that their server has just closed. */
  private static final int MAX_STALE_CONNECTIONS = 3;

  private final HttpClient client;

  /** Where the last request was answered, so that a connection may be waiting in the pool. */
  private final Set<Origin> connected = ConcurrentHashMap.newKeySet();

  Sender(HttpClient.Builder builder) {
    client =
        builder
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();
  }

  Outcome send(Request request, Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    try {
      HttpResponse<Excerpt> response = exchange(request, deadline);
      connected.add(request.origin());
      Duration left = until(deadline);
      String body = response.body().read(left.compareTo(BODY_PATIENCE) < 0 ? left : BODY_PATIENCE);
      return judge(response, brief(request.redact(body)));
    } catch (IOException e) {
      connected.remove(request.origin());
      String detail = request.origin() + ": " + brief(request.redact(describe(e)));
      return sentNothing(e) ? Outcome.retryLater(detail) : Outcome.unknown(detail);
    }
  }

  /**
   * A server may close an idle connection just as it is reused, and an HTTP/1.0 server closes each
   * without notice. That says nothing about the server, so another connection is taken.
   */
  private HttpResponse<Excerpt> exchange(Request request, long deadline)
      throws IOException, InterruptedException {
    int spare = connected.contains(request.origin()) ? MAX_STALE_CONNECTIONS : 0;
    while (true) {
      try {
        return client.send(request.within(until(deadline)), headers -> new Excerpt());
      } catch (IOException e) {
        if (spare-- == 0 || e instanceof HttpTimeoutException || sentNothing(e)) {
          throw e;
        }
      }
    }
  }

  private static Outcome judge(HttpResponse<?> response, String body) {
    int status = response.statusCode();
    String detail = "HTTP " + status + (body.isEmpty() ? "" : ": " + body);
    if (status / 100 == 2) {
      return Outcome.delivered(detail);
    }
    if (status / 100 == 3) {
      // The rest of the new address is likely to repeat a secret of the old one.
      String target =
          response
              .headers()
              .firstValue("Location")
              .flatMap(Origin::parse)
              .map(origin -> " to " + origin)
              .orElse("");
      return Outcome.rejected(
          "HTTP " + status + ": a redirect" + target + " is not followed; correct the url");
    }
    return status >= 500 || TEMPORARY.contains(status)
        ? Outcome.retryLater(detail, RetryAfter.of(response.headers()))
        : Outcome.rejected(detail);
  }

  private static boolean sentNothing(IOException failure) {
    return failure instanceof ConnectException
        || failure instanceof HttpConnectTimeoutException
        || failure instanceof SSLHandshakeException;
  }

  /** The client reports a failure to connect without a word. */
  private static String describe(IOException failure) {
    if (!(failure instanceof ConnectException) || failure.getMessage() != null) {
      return Failures.describe(failure);
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root instanceof UnresolvedAddressException ? "unknown host" : "connection refused";
  }

  private static String brief(String text) {
    String line = BLANKS.matcher(text).replaceAll(" ").strip();
    return line.length() <= MAX_DETAIL ? line : line.substring(0, MAX_DETAIL) + "...";
  }

  private static Duration until(long deadline) {
    return Duration.ofNanos(Math.max(1_000_000, deadline - System.nanoTime()));
  }
}
