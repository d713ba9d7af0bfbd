package org.tocsin.server.cluster;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.tocsin.store.Errand;
import org.tocsin.store.Reply;

/** Another server, and the way to ask things of it. */
record Peer(long id, String name, Errands errands) {

  CompletableFuture<Reply> ask(Errand errand, Duration limit) {
    return errands.ask(id, errand, limit);
  }

  /** Says why what {@link #ask} returned has failed. */
  String explain(Throwable failure) {
    Throwable cause = requireNonNullElse(failure.getCause(), failure);
    return about(
        cause instanceof TimeoutException
            ? "it has not replied in time"
            : String.valueOf(cause.getMessage()));
  }

  String about(String detail) {
    return "on " + name + ": " + detail;
  }
}
