package org.tocsin.hardware.at;

import java.io.IOException;

/** The modem was given a message and did not say what became of it. */
public final class UnconfirmedException extends IOException {
  private static final long serialVersionUID = 1L;

  UnconfirmedException(IOException cause) {
    super("the modem took the message but did not confirm it: " + cause.getMessage(), cause);
  }
}
