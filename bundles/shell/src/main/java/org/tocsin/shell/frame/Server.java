package org.tocsin.shell.frame;

import java.time.Clock;
import org.tocsin.access.Intakes;
import org.tocsin.access.User;
import org.tocsin.api.intake.Intake;
import org.tocsin.server.operations.Operations;

/** What the verbs work on, as one user may use it. */
public record Server(User user, Operations operations, Intakes intakes, Clock clock) {
  public Intake intake() {
    return intakes.of(user);
  }
}
