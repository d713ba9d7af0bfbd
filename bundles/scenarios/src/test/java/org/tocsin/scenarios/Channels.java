package org.tocsin.scenarios;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.TextKind;
import org.tocsin.core.message.CommandSpec;
import org.tocsin.core.message.Draft;
import org.tocsin.core.message.Notification;

/** The declarations of a few Commands, as the stock ones make them. */
final class Channels {
  static final Map<String, CommandSpec> ALL =
      Stream.of(Mail.class, Line.class, Ssh.class, Webhook.class, Exec.class, OwnEvent.class)
          .map(CommandSpec::declaredBy)
          .collect(Collectors.toMap(CommandSpec::name, spec -> spec));

  private Channels() {}

  static Draft draft(Notification notification) {
    return new Draft(notification, ALL.get(notification.route().provider()));
  }

  @Declaration(
      name = "mail",
      positionalFields = 3,
      fields = {
        @Field(name = "to", role = Field.Role.RECIPIENTS),
        @Field(name = "subject", kind = TextKind.LINE, role = Field.Role.SUBJECT),
        @Field(name = "message", kind = TextKind.HTML, role = Field.Role.BODY),
        @Field(
            name = "content_type",
            choices = {"text/html", "text/plain"})
      })
  private static final class Mail {}

  @Declaration(name = "line", fields = @Field(name = "message", role = Field.Role.BODY))
  private static final class Line {}

  @Declaration(
      name = "ssh",
      fields = {@Field(name = "command", kind = TextKind.SHELL), @Field(name = "target")})
  private static final class Ssh {}

  @Declaration(
      name = "webhook",
      fields = {
        @Field(name = "url", kind = TextKind.URL, role = Field.Role.DESTINATION, secret = true),
        @Field(name = "body", kind = TextKind.JSON)
      })
  private static final class Webhook {}

  @Declaration(name = "exec", fields = @Field(name = "run", kind = TextKind.SHELL))
  private static final class Exec {}

  @Declaration(name = "event", fields = @Field(name = "message"))
  private static final class OwnEvent {}
}
