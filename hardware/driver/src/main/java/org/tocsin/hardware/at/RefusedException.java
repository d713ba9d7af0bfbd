package org.tocsin.hardware.at;

/** The modem answered a command with an error. The line is still in good order. */
public final class RefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient ModemError error;

  RefusedException(String command, ModemError error) {
    super(command + ": " + error.description());
    this.error = error;
  }

  public ModemError error() {
    return error;
  }
}
