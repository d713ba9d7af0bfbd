package org.tocsin.access;

import org.tocsin.api.intake.Intake;
import org.tocsin.core.input.PacketIntake;

/**
 * The service that takes input from the holder of a token.
 *
 * <p>Both methods throw a {@link ForbiddenException} if the role may not send. An intake rejects
 * the samples of agents that the user may not send for, and refuses whole, with that exception, a
 * batch of occurrences that has such an agent.
 */
public interface Intakes {
  Intake of(User user);

  PacketIntake ofPackets(User user);
}
