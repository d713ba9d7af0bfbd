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

/** Pandora FMS's Internal Audit. */
@Component(service = Command.class)
@Declaration(
    name = "audit",
    description = "Writes an entry in the audit log (Internal Audit).",
    concurrency = 1,
    fields = @Field(name = "message", label = "The entry's text", role = Field.Role.BODY))
public final class AuditCommand extends RecordingCommand {
  private final Records records;

  @Activate
  public AuditCommand(@Reference Records records) {
    this.records = records;
  }

  @Override
  Outcome record(Message message) throws UnavailableException {
    records.audit("action:" + message.action(), field(message, "message", message.summary()));
    return Outcome.delivered("written to the audit log");
  }
}
