package org.tocsin.hardware.modem;

import java.io.IOException;
import org.tocsin.hardware.pdu.Incoming;

/** Where what a modem receives is kept safe. */
@FunctionalInterface
public interface Inbox {

  /**
   * Stores an item durably. It must be quick, as the modem sends nothing meanwhile.
   *
   * @throws IOException if it is not stored, in which case it stays on the SIM
   */
  void store(Incoming item) throws IOException;
}
