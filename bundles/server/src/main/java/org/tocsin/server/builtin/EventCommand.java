package org.tocsin.server.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.Priority;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.definition.Action;
import org.tocsin.core.message.AlertKey;
import org.tocsin.core.state.LoggedEvent;
import org.tocsin.core.text.Names;

/** Pandora FMS's Monitoring Event. It takes the place of the alert's own event. */
@Component(service = Command.class)
@Declaration(
    name = Action.EVENT_COMMAND,
    description = "Writes an event of your own making (Monitoring Event).",
    concurrency = 1,
    fields = {
      @Field(name = "message", label = "The event's text", role = Field.Role.BODY),
      @Field(
          name = "type",
          label = "By default alert_fired or alert_recovered",
          kind = TextKind.LINE),
      @Field(name = "source", kind = TextKind.LINE),
      @Field(name = "agent", label = "By default the alert's", kind = TextKind.LINE),
      @Field(name = "severity", label = "A priority's name or number; by default the template's"),
      @Field(
          name = "extra_id",
          label = "Validates earlier events with the same id",
          kind = TextKind.LINE),
      @Field(name = "tags", kind = TextKind.LINE),
      @Field(name = "comment")
    })
public final class EventCommand extends RecordingCommand {
  private final Records records;

  @Activate
  public EventCommand(@Reference Records records) {
    this.records = records;
  }

  @Override
  Outcome record(Message message) throws UnavailableException {
    String word = field(message, "severity", message.priority().name()).strip();
    Optional<Priority> severity =
        Arrays.stream(Priority.values())
            .filter(
                priority ->
                    priority.name().equalsIgnoreCase(word)
                        || word.equals(Integer.toString(priority.code())))
            .findAny();
    if (severity.isEmpty()) {
      return Outcome.rejected(
          "the severity " + Names.quote(word) + " is not a priority's name or number");
    }
    // The store indexes these, and PostgreSQL refuses a long key.
    for (String name : List.of("agent", "extra_id")) {
      if (message.field(name).length() > Names.MAX_LENGTH) {
        return Outcome.rejected(name + " is longer than " + Names.MAX_LENGTH + " characters");
      }
    }
    String agent = field(message, "agent", message.agent());
    records.log(
        new LoggedEvent(
            message.time().toEpochMilli(),
            field(
                message,
                "type",
                message.kind() == Message.Kind.RECOVERED
                    ? LoggedEvent.RECOVERED
                    : LoggedEvent.FIRED),
            severity.get(),
            field(message, "source", LoggedEvent.SOURCE),
            new AlertKey(
                agent,
                agent.equals(message.agent()) ? message.module().orElse("") : "",
                message.template()),
            field(message, "message", message.summary()),
            LoggedEvent.Validation.NEW,
            new LoggedEvent.Extras(
                message.field("extra_id"),
                message.field("tags"),
                message.field("comment"),
                Map.of())));
    return Outcome.delivered("written to the event log");
  }
}
