package org.tocsin.server.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.tocsin.api.command.Acknowledgements;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.store.Errand;
import org.tocsin.store.Reply;

/** The active server's services, as a standby uses them for what its Commands hear. */
public final class Relay implements Intake, Acknowledgements {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Peer active;

  Relay(Peer active) {
    this.active = active;
  }

  @Override
  public Receipt accept(List<Sample> samples) throws UnavailableException {
    return ask(new Errand.Accept(List.copyOf(samples)), Reply.Accepted.class).receipt();
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    ask(new Errand.Report(List.copyOf(occurrences)), Reply.Lines.class);
  }

  @Override
  public List<String> notified(String code, String command) throws UnavailableException {
    return ask(new Errand.Notified(code, command), Reply.Lines.class).lines();
  }

  @Override
  public Optional<String> acknowledge(String code, String who, String reason)
      throws UnavailableException {
    return ask(new Errand.Acknowledge(code, who, reason), Reply.Lines.class).lines().stream()
        .findFirst();
  }

  private <T extends Reply> T ask(Errand errand, Class<T> expected) throws UnavailableException {
    try {
      Reply reply = active.ask(errand, PATIENCE).get();
      if (expected.isInstance(reply)) {
        return expected.cast(reply);
      }
      throw new UnavailableException(
          active.about(
              reply instanceof Reply.Refused refused
                  ? refused.reason()
                  : "its reply is not understood"));
    } catch (ExecutionException e) {
      throw new UnavailableException(active.explain(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnavailableException("interrupted while waiting for the active server", e);
    }
  }
}
