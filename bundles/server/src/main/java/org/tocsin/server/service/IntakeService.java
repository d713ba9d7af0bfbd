package org.tocsin.server.service;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import org.tocsin.api.command.Command;
import org.tocsin.api.intake.Intake;
import org.tocsin.api.intake.Occurrence;
import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.Sample;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.input.Packet;
import org.tocsin.core.input.PacketIntake;
import org.tocsin.server.cluster.Relay;

/**
 * The one way in, for plugins and for agents that describe themselves. A standby refuses input, so
 * that its senders turn to the active server. A bundle with a Command cannot turn elsewhere with
 * the news of its channel, so that is passed on.
 */
@Component(scope = ServiceScope.BUNDLE)
public final class IntakeService implements Intake, PacketIntake {
  private final Parts parts;
  private final BooleanSupplier forCommand;

  /** Creates the one for the bundle that has asked for the service. */
  @Activate
  public IntakeService(@Reference Parts parts, ComponentContext context) {
    this(parts, () -> providesCommand(context.getUsingBundle()));
  }

  /** Creates one that passes nothing on. */
  public IntakeService(Parts parts) {
    this(parts, () -> false);
  }

  private IntakeService(Parts parts, BooleanSupplier forCommand) {
    this.parts = parts;
    this.forCommand = forCommand;
  }

  @Override
  public Receipt accept(List<Sample> samples) throws UnavailableException {
    Optional<Relay> relay = relay();
    if (relay.isPresent()) {
      return relay.get().accept(samples);
    }
    List<Sample> batch = List.copyOf(samples);
    return counted(parts.engine().call(transaction -> transaction.evaluator().accept(batch)));
  }

  @Override
  public Receipt accept(Packet packet) throws UnavailableException {
    return counted(parts.engine().call(transaction -> transaction.evaluator().accept(packet)));
  }

  @Override
  public void report(List<? extends Occurrence> occurrences) throws UnavailableException {
    Optional<Relay> relay = relay();
    if (relay.isPresent()) {
      relay.get().report(occurrences);
      return;
    }
    List<Occurrence> batch = List.copyOf(occurrences);
    parts.engine().run(transaction -> transaction.evaluator().report(batch));
  }

  private Optional<Relay> relay() {
    return parts.cluster().relay().filter(active -> forCommand.getAsBoolean());
  }

  private static boolean providesCommand(Bundle bundle) {
    return Stream.ofNullable(bundle.getRegisteredServices())
        .flatMap(Arrays::stream)
        .flatMap(service -> Arrays.stream((String[]) service.getProperty(Constants.OBJECTCLASS)))
        .anyMatch(Command.class.getName()::equals);
  }

  private Receipt counted(Receipt receipt) {
    parts.tally().accepted().add(receipt.accepted());
    parts.tally().rejected().add(receipt.rejections().size());
    return receipt;
  }
}
