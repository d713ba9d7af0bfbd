package org.tocsin.command.syslog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.ZoneId;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.command.support.Countdown;
import org.tocsin.command.support.Endpoint;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.SettingsCheck;
import org.tocsin.command.support.UdpLine;
import org.tocsin.command.support.Utf8;

/** Sends a message to a syslog server. */
@Component(name = "org.tocsin.command.syslog")
@Declaration(
    name = "syslog",
    description = "Sends a record to a syslog server",
    timeoutSeconds = 10,
    fields = @Field(name = "message", label = "The record's text", role = Field.Role.BODY))
public final class SyslogCommand implements Command {
  private volatile SyslogConfig config;

  @Activate
  public SyslogCommand(SyslogConfig config) {
    this.config = config;
  }

  @Modified
  void configure(SyslogConfig changed) {
    config = changed;
  }

  @Override
  public Outcome send(Message message) {
    Countdown countdown = new Countdown(message.timeout());
    SyslogSettings settings;
    try {
      settings = SyslogSettings.of(config);
    } catch (IOException badSetting) {
      return Outcome.retryLater(Failures.describe(badSetting));
    }
    String whole = new RecordFormat(settings, ZoneId.systemDefault()).format(message);
    int length = Utf8.length(whole);
    if (length > settings.maxLength() && settings.tooLong() == SyslogSettings.TooLong.REJECT) {
      return Outcome.rejected(
          "the record has " + length + " bytes, and max_length is " + settings.maxLength());
    }
    String record = Utf8.cut(whole, settings.maxLength());
    return settings.transport() == SyslogSettings.Transport.UDP
        ? sendDatagram(settings.server(), record)
        : new StreamSender(settings, countdown).send(record);
  }

  @Override
  public Optional<Health> health() {
    return SettingsCheck.health(() -> SyslogSettings.of(config));
  }

  private static Outcome sendDatagram(Endpoint server, String record) {
    try {
      UdpLine.sendOnce(server, record.getBytes(UTF_8));
      return Outcome.delivered("sent to " + server + "; UDP does not confirm");
    } catch (IOException e) {
      return Outcome.retryLater(server + ": " + Failures.describe(e));
    }
  }
}
