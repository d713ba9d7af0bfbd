package org.tocsin.server.builtin;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.intake.UnavailableException;

/** Pandora FMS's Validate Event. */
@Component(service = Command.class)
@Declaration(
    name = "validate-event",
    description = "Validates a module's events (Validate Event).",
    concurrency = 1,
    fields = {
      @Field(name = "agent", label = "By default the alert's"),
      @Field(name = "module", label = "By default the alert's")
    })
public final class ValidateEventCommand extends RecordingCommand {
  private final Records records;

  @Activate
  public ValidateEventCommand(@Reference Records records) {
    this.records = records;
  }

  @Override
  Outcome record(Message message) throws UnavailableException {
    int count =
        records.validateEvents(
            field(message, "agent", message.agent()),
            field(message, "module", message.module().orElse("")));
    return Outcome.delivered("events validated: " + count);
  }
}
