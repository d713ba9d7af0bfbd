package org.tocsin.server.builtin;

import org.tocsin.api.command.Command;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.UnavailableException;

/** A Command that writes one record, and is retried while the store is down. */
abstract class RecordingCommand implements Command {

  @Override
  public final Outcome send(Message message) {
    try {
      return record(message);
    } catch (UnavailableException e) {
      return Outcome.retryLater(String.valueOf(e.getMessage()));
    }
  }

  abstract Outcome record(Message message) throws UnavailableException;

  /** Returns a field, or something else if it is empty. */
  static String field(Message message, String name, String otherwise) {
    String text = message.field(name);
    return text.isBlank() ? otherwise : text;
  }
}
