package org.tocsin.testkit;

import java.util.ArrayList;
import java.util.List;
import org.tocsin.api.command.Command;

/** A Command and a message, set up against a peer that behaves in one way. */
public final class Scenario {
  final Command command;
  final TestMessage message;
  final List<String> secrets = new ArrayList<>();
  Runnable withdrawal = () -> {};

  /** Pairs a configured Command with the message that it is to send. */
  public Scenario(Command command, TestMessage message) {
    this.command = command;
    this.message = message;
  }

  /** Names a secret from the Command's settings, which no outcome may show. */
  public Scenario withSecret(String secret) {
    secrets.add(secret);
    return this;
  }

  /** Sets what happens to the Command when its bundle stops: usually its deactivate method. */
  public Scenario onWithdrawal(Runnable deactivate) {
    withdrawal = deactivate;
    return this;
  }
}
