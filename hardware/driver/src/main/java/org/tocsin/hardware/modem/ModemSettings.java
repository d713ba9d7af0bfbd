package org.tocsin.hardware.modem;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.hardware.pdu.PhoneNumber;
import org.tocsin.hardware.serial.PortSettings;

/**
 * How to use one modem.
 *
 * @param pin read each time that the SIM asks for it; empty if there is none
 * @param serviceCentre null for the SIM's own
 * @param initCommands run after each opening of the port
 */
public record ModemSettings(
    PortSettings port,
    Source<String> pin,
    @Nullable PhoneNumber serviceCentre,
    List<String> initCommands,
    Mode mode,
    int maxParts,
    boolean deliveryReports) {

  /** How messages are exchanged with the modem. */
  public enum Mode {
    /** PDU mode if the modem has it, else text mode. */
    AUTO,
    PDU,
    TEXT
  }

  /** Something that is read when it is needed, and whose failure is shown to the operator. */
  @FunctionalInterface
  public interface Source<T> {
    T read() throws IOException;
  }
}
