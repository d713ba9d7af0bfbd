package org.tocsin.shell.frame;

import java.time.Clock;
import org.tocsin.api.intake.Intake;
import org.tocsin.server.operations.Operations;

/** What the verbs work on. */
public record Server(Operations operations, Intake intake, Clock clock) {}
