package org.tocsin.command.sms.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.jspecify.annotations.Nullable;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.sms.Modems;

/** Sends a test message. */
@Service
@Command(
    scope = "tocsin",
    name = "sms-send",
    description =
        "Sends one SMS now, with no queue and no retry, and fails unless the network takes it.")
public final class SendAction implements Action {
  @Reference @Nullable Modems modems;

  @Option(name = "--modem", description = "Use only the modem with this name")
  @Nullable String modem;

  @Argument(
      index = 0,
      name = "NUMBER",
      required = true,
      description = "The recipient, such as +447700900123")
  String number = "";

  @Argument(
      index = 1,
      name = "TEXT",
      required = true,
      multiValued = true,
      description = "The message; several words are joined by blanks")
  List<String> words = new ArrayList<>();

  @Override
  public @Nullable Object execute() throws IOException, InterruptedException {
    Outcome outcome = requireNonNull(modems).send(number, String.join(" ", words), modem);
    if (!(outcome instanceof Outcome.Delivered)) {
      String verdict = outcome instanceof Outcome.Unknown ? "perhaps sent: " : "not sent: ";
      throw new IOException(verdict + outcome.detail());
    }
    System.out.println("Sent to " + number + " by " + outcome.detail());
    return null;
  }
}
