package org.tocsin.command.webhook;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Health;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.command.support.Failures;

/** Sends a message as an HTTP request. */
@Component(service = Command.class, configurationPid = "org.tocsin.command.webhook")
@Declaration(
    name = "webhook",
    positionalFields = 2,
    description = "Sends an HTTP request",
    concurrency = 8,
    fields = {
      @Field(
          name = "url",
          label = "URL",
          kind = TextKind.URL,
          role = Field.Role.DESTINATION,
          required = true,
          secret = true),
      @Field(
          name = "body",
          label = "Body; empty for the notification as JSON",
          kind = TextKind.JSON),
      @Field(name = "message", label = "Text for a person", role = Field.Role.BODY),
      @Field(name = "message_key", label = "Member of the body that receives the message"),
      @Field(name = "body_type", label = "Content type of the body", kind = TextKind.LINE),
      @Field(
          name = "method",
          label = "HTTP method",
          choices = {"POST", "PUT", "PATCH", "DELETE", "GET"}),
      @Field(
          name = "headers",
          label = "Name: value, one a line",
          kind = TextKind.LINE,
          secret = true),
      @Field(name = "profile", label = "Credentials from the Command's settings")
    })
public final class WebhookCommand implements Command {
  private volatile Settings settings;

  /** Takes the settings as a map, since the operator names the profiles in their keys. */
  @Activate
  public WebhookCommand(Map<String, ?> properties) {
    settings = new Settings(properties);
  }

  @Modified
  void configure(Map<String, ?> properties) {
    Settings old = settings;
    settings = new Settings(properties);
    old.disconnect();
  }

  @Deactivate
  void stop() {
    settings.disconnect();
  }

  @Override
  public Outcome send(Message message) throws InterruptedException {
    Settings current = settings;
    try {
      Profile profile = current.profile(message.field("profile").strip());
      Request request = Request.of(message, profile);
      return current.sender(profile).send(request, message.timeout());
    } catch (BadRequestException e) {
      return Outcome.rejected(Failures.describe(e));
    } catch (IOException badSetting) {
      return Outcome.retryLater(Failures.describe(badSetting));
    }
  }

  @Override
  public Optional<Health> health() {
    return settings.defect().map(defect -> new Health(false, defect));
  }
}
