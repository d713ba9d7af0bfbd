package org.tocsin.server.service;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.intake.Event;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.text.Names;

/** The {@link Intake}. */
@Component
public final class IntakeService implements Intake {
  private static final int MAX_EVENT_TEXT = 65_536;

  private final Parts parts;

  @Activate
  public IntakeService(@Reference Parts parts) {
    this.parts = parts;
  }

  @Override
  public Receipt accept(List<Sample> samples) throws UnavailableException {
    List<Sample> batch = List.copyOf(samples);
    Receipt receipt = parts.engine().call(transaction -> transaction.evaluator().accept(batch));
    parts.tally().accepted().add(receipt.accepted());
    parts.tally().rejected().add(receipt.rejections().size());
    return receipt;
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    for (Occurrence occurrence : occurrences) {
      if (occurrence instanceof Event event) {
        log(event);
      }
    }
  }

  private void log(Event event) throws UnavailableException {
    AlertKey subject =
        new AlertKey(cut(requireNonNullElse(event.agent(), ""), Names.MAX_LENGTH), "", "");
    String source = cut(event.source(), Names.MAX_LENGTH);
    String text = cut(event.text(), MAX_EVENT_TEXT);
    parts
        .engine()
        .run(
            transaction ->
                transaction
                    .evaluator()
                    .log(
                        new LoggedEvent(
                            transaction.now(),
                            LoggedEvent.REPORTED,
                            event.severity(),
                            source,
                            subject,
                            text,
                            LoggedEvent.Validation.NEW,
                            LoggedEvent.Extras.NONE)));
  }

  private static String cut(String text, int length) {
    return text.substring(0, Math.min(text.length(), length));
  }
}
