package org.tocsin.command.mail;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.command.support.Failures;
import org.tocsin.command.support.SettingsCheck;
import org.tocsin.command.support.StateFile;

/** Sends a message as one mail to one recipient. */
@Component(service = Command.class, configurationPid = "org.tocsin.command.mail")
@Declaration(
    name = "mail",
    positionalFields = 4,
    description = "Sends mail over SMTP",
    fields = {
      @Field(
          name = "to",
          label = "Addresses, separated by commas",
          kind = TextKind.LINE,
          role = Field.Role.RECIPIENTS,
          required = true),
      @Field(name = "subject", label = "Subject", kind = TextKind.LINE, role = Field.Role.SUBJECT),
      @Field(
          name = "message",
          label = "Text or HTML",
          kind = TextKind.HTML,
          role = Field.Role.BODY),
      @Field(
          name = "content_type",
          label = "Format of the message",
          choices = {"text/html", "text/plain"}),
      @Field(name = "sender", label = "From, if not the configured one", kind = TextKind.LINE),
      @Field(
          name = "smtp_server",
          label = "host[:port], if not the configured one",
          kind = TextKind.LINE,
          role = Field.Role.DESTINATION)
    })
public final class MailCommand implements Command {
  private final Conversations conversations;
  private final AccessTokens tokens = new AccessTokens(Clock.systemUTC());
  private volatile Channel channel;

  /** The settings in force, and what contact under them has shown. */
  private record Channel(MailConfig config, AtomicReference<Health> health) {
    Channel(MailConfig config) {
      this(config, new AtomicReference<>());
    }
  }

  /** Creates the Command. Neither the server nor Jakarta Mail is touched before the first send. */
  @Activate
  public MailCommand(BundleContext context, MailConfig config) {
    this(Path.of(context.getProperty(StateFile.BASE_PROPERTY)), config);
  }

  MailCommand(Path installation, MailConfig config) {
    conversations =
        new Conversations(new FirstAlerts(new StateFile(installation, "mail", "threads")));
    channel = new Channel(config);
  }

  @Modified
  void configure(MailConfig config) {
    channel = new Channel(config);
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Channel current = channel;
    Result result;
    boolean usualServer = true;
    try {
      Settings configured = Settings.of(current.config());
      String server = message.field("smtp_server").strip();
      Settings settings = configured.via(server).orElse(null);
      if (settings == null) {
        return Outcome.rejected("smtp_server: '" + server + "' is not host[:port]");
      }
      usualServer = settings.server().equals(configured.server());
      result =
          new Attempt(settings.server())
              .run(new Submission(settings, message, conversations, tokens), message.timeout());
    } catch (IOException badSetting) {
      result = Result.down(Outcome.retryLater(Failures.describe(badSetting)));
    }
    if (usualServer) {
      result.health().ifPresent(current.health()::set);
    }
    return result.outcome();
  }

  @Override
  public Optional<Health> health() {
    Channel current = channel;
    return SettingsCheck.health(() -> Settings.of(current.config()))
        .or(() -> Optional.ofNullable(current.health().get()));
  }
}
