package org.tocsin.core.input;

import org.tocsin.api.intake.Receipt;
import org.tocsin.api.intake.UnavailableException;

/**
 * The intake for agents that describe themselves. It is a service, and commits as the Intake does.
 */
public interface PacketIntake {

  /** Takes in a packet, in one commit. The receipt is for its samples. */
  Receipt accept(Packet packet) throws UnavailableException;
}
