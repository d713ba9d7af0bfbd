package org.tocsin.server.builtin;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.Value;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.core.message.Escapes;
import org.tocsin.core.text.Moments;

/**
 * Pandora FMS's Alertlog, in its line format, so that scripts which read that log go on working.
 */
@Component(service = Command.class)
@Declaration(
    name = "alertlog",
    description = "Appends a line to var/alerts.log (Alertlog).",
    concurrency = 1,
    fields = {
      @Field(name = "subject", role = Field.Role.SUBJECT),
      @Field(name = "message", role = Field.Role.BODY)
    })
public final class AlertLogCommand implements Command {
  private static final long MAX_BYTES = 16 << 20;
  private static final int OLDER_FILES = 7;

  private final Records records;

  @Activate
  public AlertLogCommand(@Reference Records records) {
    this.records = records;
  }

  @Override
  public Outcome send(Message message) {
    String line =
        String.join(
            " ",
            Moments.format(message.time().toEpochMilli(), records.zone()),
            "pandora",
            message.agent(),
            message.value().map(Value::asText).orElse("N/A"),
            message.field("subject"),
            message.field("message"));
    Path log = records.stateFolder().resolve("alerts.log");
    try {
      new RollingLog(log, MAX_BYTES, OLDER_FILES).append(Escapes.line(line).strip());
      return Outcome.delivered("appended to " + log);
    } catch (IOException e) {
      return Outcome.retryLater("cannot append to " + log + ": " + e);
    }
  }
}
