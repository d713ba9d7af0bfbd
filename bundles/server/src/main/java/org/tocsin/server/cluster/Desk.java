package org.tocsin.server.cluster;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.message.Draft;
import org.tocsin.server.dispatch.Channel;
import org.tocsin.server.dispatch.Channels;
import org.tocsin.server.dispatch.Consignment;
import org.tocsin.store.Errand;
import org.tocsin.store.Reply;

/** Runs the errands that other servers hand to this one. */
public final class Desk {
  private final Channels channels;
  private final Intake intake;
  private final Acknowledgements acknowledgements;

  public Desk(Channels channels, Intake intake, Acknowledgements acknowledgements) {
    this.channels = channels;
    this.intake = intake;
    this.acknowledgements = acknowledgements;
  }

  /** Starts an errand, and does not wait for it. */
  void run(Errand errand, Consumer<Reply> answer) {
    CompletableFuture<Reply> reply =
        errand instanceof Errand.Send send
            ? send(send)
            : CompletableFuture.supplyAsync(
                () -> evaluate(errand), work -> Cluster.daemon(work, "tocsin-errand").start());
    reply
        .thenAccept(answer)
        .exceptionally(
            failure -> {
              answer.accept(new Reply.Sent(Outcome.unknown("the attempt failed: " + failure)));
              return null;
            });
  }

  private CompletableFuture<Reply> send(Errand.Send send) {
    Channel channel = channels.find(send.notification().route().provider()).orElse(null);
    if (channel == null) {
      return CompletableFuture.completedFuture(new Reply.Refused("the Command has been withdrawn"));
    }
    return CompletableFuture.completedFuture(send.notification())
        .thenApply(notification -> new Draft(notification, channel.spec()))
        .thenCompose(
            draft -> channel.attempt(new Consignment(draft, send.recipient(), send.digest())))
        .thenApply(Reply.Sent::new);
  }

  private Reply evaluate(Errand errand) {
    try {
      if (errand instanceof Errand.Accept accept) {
        return new Reply.Accepted(intake.accept(accept.samples()));
      } else if (errand instanceof Errand.Report report) {
        intake.report(report.occurrences());
        return new Reply.Lines(List.of());
      } else if (errand instanceof Errand.Notified asked) {
        return new Reply.Lines(acknowledgements.notified(asked.code(), asked.command()));
      }
      Errand.Acknowledge ack = (Errand.Acknowledge) errand;
      return new Reply.Lines(
          acknowledgements.acknowledge(ack.code(), ack.who(), ack.reason()).stream().toList());
    } catch (UnavailableException e) {
      return new Reply.Refused(String.valueOf(e.getMessage()));
    }
  }
}
