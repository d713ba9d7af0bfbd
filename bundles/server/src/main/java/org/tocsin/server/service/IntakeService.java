package org.tocsin.server.service;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;

/** The one way in, for plugins and for agents that describe themselves. */
@Component
public final class IntakeService implements Intake, PacketIntake {
  private final Parts parts;

  @Activate
  public IntakeService(@Reference Parts parts) {
    this.parts = parts;
  }

  @Override
  public Receipt accept(List<Sample> samples) throws UnavailableException {
    List<Sample> batch = List.copyOf(samples);
    return counted(parts.engine().call(transaction -> transaction.evaluator().accept(batch)));
  }

  @Override
  public Receipt accept(Packet packet) throws UnavailableException {
    return counted(parts.engine().call(transaction -> transaction.evaluator().accept(packet)));
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    List<Occurrence> batch = List.copyOf(occurrences);
    parts.engine().run(transaction -> transaction.evaluator().report(batch));
  }

  private Receipt counted(Receipt receipt) {
    parts.tally().accepted().add(receipt.accepted());
    parts.tally().rejected().add(receipt.rejections().size());
    return receipt;
  }
}
