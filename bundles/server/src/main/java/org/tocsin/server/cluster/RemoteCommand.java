package org.tocsin.server.cluster;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.server.dispatch.Consignment;
import org.tocsin.server.dispatch.Outlet;
import org.tocsin.store.Errand;
import org.tocsin.store.Presence;
import org.tocsin.store.Reply;

/** Another server's Command. That server makes single attempts, and decides nothing. */
record RemoteCommand(Peer server, Presence.Offer offer) implements Outlet {

  /** Lets the other server enforce the time limit, and report that itself. */
  private static final Duration OVERTIME = Duration.ofSeconds(10);

  @Override
  public CommandSpec spec() {
    return offer.spec();
  }

  @Override
  public String provider() {
    return offer.provider() + " on " + server.name();
  }

  @Override
  public Optional<Health> health() {
    return lastHealth();
  }

  @Override
  public Optional<Health> lastHealth() {
    return Optional.ofNullable(offer.health());
  }

  @Override
  public CompletableFuture<Outcome> attempt(Consignment consignment) {
    Errand send =
        new Errand.Send(
            consignment.draft().notification(), consignment.recipient(), consignment.digest());
    return server
        .ask(send, consignment.draft().timeLimit().plus(OVERTIME))
        .handle(
            (reply, failure) ->
                failure == null ? outcome(reply) : Outcome.unknown(server.explain(failure)));
  }

  private Outcome outcome(Reply reply) {
    if (reply instanceof Reply.Refused refused) {
      return Outcome.retryLater(server.about(refused.reason()));
    }
    Outcome outcome =
        reply instanceof Reply.Sent sent ? sent.outcome() : Outcome.unknown("it gave no outcome");
    String detail = server.about(outcome.detail());
    if (outcome instanceof Outcome.RetryLater retry) {
      return Outcome.retryLater(detail, retry.pause());
    }
    if (outcome instanceof Outcome.Delivered) {
      return Outcome.delivered(detail);
    }
    return outcome instanceof Outcome.Rejected ? Outcome.rejected(detail) : Outcome.unknown(detail);
  }
}
