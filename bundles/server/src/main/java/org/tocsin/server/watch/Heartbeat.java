package org.tocsin.server.watch;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tocsin.core.text.Durations;
import org.tocsin.core.text.Names;

/** Requests a URL at intervals, so that whoever is behind it notices when the requests stop. */
final class Heartbeat {
  private static final Logger LOG = LoggerFactory.getLogger(Heartbeat.class);
  private static final String FILE = "etc/org.tocsin.heartbeat.cfg: ";
  private static final Duration MIN_INTERVAL = Duration.ofSeconds(5);
  private static final Duration DEFAULT_INTERVAL = Duration.ofMinutes(1);

  private final Rhythm rhythm = new Rhythm();
  private Optional<HeartbeatTarget> target = Optional.empty();
  private Duration interval = DEFAULT_INTERVAL;
  private Optional<String> wrongInterval = Optional.empty();
  private CompletableFuture<?> inFlight = CompletableFuture.completedFuture(true);

  /** Made at the first use, since it costs a thread and reads the trusted certificates. */
  private @Nullable HttpClient client;

  private volatile Optional<String> fault = Optional.empty();
  private volatile Counts counts = new Counts(0, 0);

  /** Takes new settings. With a wrong interval it still beats: stopping would wake somebody. */
  synchronized void configure(String url, String every) {
    Optional<Duration> parsed =
        Durations.parse(every.strip()).filter(length -> length.compareTo(MIN_INTERVAL) >= 0);
    interval = parsed.orElse(DEFAULT_INTERVAL);
    wrongInterval =
        parsed.isPresent()
            ? Optional.empty()
            : Optional.of(
                FILE + "interval: " + Names.quote(every) + " is not a duration of 5s or more");
    target = url.isBlank() ? Optional.empty() : Optional.of(new HeartbeatTarget(url.strip()));
    rhythm.makeDue();
    if (target.isEmpty() || request(target.get()).isPresent()) {
      report(wrongInterval);
    }
  }

  /** Starts a beat if one is due. After one that failed, the next is due at once. */
  synchronized void beat(long now) {
    if (target.isEmpty() || !inFlight.isDone() || !rhythm.isDue(now, interval)) {
      return;
    }
    HeartbeatTarget used = target.get();
    Optional<HttpRequest> request = request(used);
    if (request.isPresent()) {
      rhythm.done(now);
      // The body is not waited for, so a peer that never ends it holds nothing up.
      inFlight =
          client()
              .sendAsync(request.get(), HttpResponse.BodyHandlers.ofInputStream())
              .thenApply(Heartbeat::refusal)
              .exceptionally(failure -> Optional.of(describe(failure)))
              .thenAccept(failure -> finished(used, failure));
    }
  }

  /** Says what is wrong with the settings, or why the last beat failed. */
  Optional<String> fault() {
    return fault;
  }

  Counts counts() {
    return counts;
  }

  private Optional<HttpRequest> request(HeartbeatTarget to) {
    try {
      return Optional.of(to.request());
    } catch (HeartbeatTarget.Mistake e) {
      report(Optional.of(FILE + e.getMessage()));
      return Optional.empty();
    }
  }

  private synchronized void finished(HeartbeatTarget used, Optional<String> failure) {
    if (target.equals(Optional.of(used))) {
      failure.ifPresent(why -> rhythm.makeDue());
      report(failure.map(why -> "the heartbeat failed: " + why).or(() -> wrongInterval));
    }
    counts =
        failure.isEmpty()
            ? new Counts(counts.delivered() + 1, counts.failed())
            : new Counts(counts.delivered(), counts.failed() + 1);
  }

  private void report(Optional<String> current) {
    if (!current.equals(fault)) {
      current.ifPresentOrElse(LOG::warn, () -> LOG.info("The heartbeat's fault is gone"));
    }
    fault = current;
  }

  private HttpClient client() {
    if (client == null) {
      client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }
    return client;
  }

  private static Optional<String> refusal(HttpResponse<InputStream> response) {
    try {
      response.body().close();
    } catch (IOException e) {
      LOG.debug("The answer to a heartbeat could not be closed");
    }
    return response.statusCode() / 100 == 2
        ? Optional.empty()
        : Optional.of("the answer was HTTP " + response.statusCode());
  }

  /** Goes by the type alone, since a message may quote the URL. */
  private static String describe(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    for (Throwable link = cause; link != null; link = link.getCause()) {
      if (link instanceof UnresolvedAddressException) {
        return "the host is unknown";
      }
    }
    if (cause instanceof HttpTimeoutException) {
      return "no answer within " + Durations.format(HeartbeatTarget.TIME_LIMIT);
    }
    if (cause instanceof SSLException) {
      return "TLS failed; the certificate may not be trusted, or be for another host";
    }
    return cause instanceof ConnectException
        ? "the connection could not be made"
        : "the exchange broke off (" + cause.getClass().getSimpleName() + ")";
  }

  /** The beats since the start. */
  record Counts(long delivered, long failed) {}
}
