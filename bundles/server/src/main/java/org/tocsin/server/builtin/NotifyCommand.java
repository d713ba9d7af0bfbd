package org.tocsin.server.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.api.command.Command;
import org.tocsin.api.command.Declaration;
import org.tocsin.api.command.Field;
import org.tocsin.api.command.Message;
import org.tocsin.api.command.Outcome;
import org.tocsin.api.command.TextKind;
import org.tocsin.api.intake.UnavailableException;
import org.tocsin.core.state.Notice;

/** Pandora FMS's Generate Notification. */
@Component(service = Command.class)
@Declaration(
    name = "notify",
    description =
        "Leaves a notice for users or groups, shown by tocsin:notices (Generate Notification).",
    concurrency = 1,
    fields = {
      @Field(name = "users", label = "Separated by commas", kind = TextKind.LINE),
      @Field(name = "groups", label = "Separated by commas", kind = TextKind.LINE),
      @Field(
          name = "subject",
          label = "The title",
          kind = TextKind.LINE,
          role = Field.Role.SUBJECT),
      @Field(name = "message", role = Field.Role.BODY)
    })
public final class NotifyCommand extends RecordingCommand {
  private final Records records;

  @Activate
  public NotifyCommand(@Reference Records records) {
    this.records = records;
  }

  @Override
  Outcome record(Message message) throws UnavailableException {
    String title = field(message, "subject", message.summary());
    List<Notice> notices =
        Stream.concat(
                names(message.field("users")),
                names(message.field("groups")).map(group -> "@" + group))
            .distinct()
            .map(
                recipient ->
                    new Notice(
                        message.time().toEpochMilli(), recipient, title, message.field("message")))
            .toList();
    if (notices.isEmpty()) {
      return Outcome.rejected("the fields 'users' and 'groups' are both empty");
    }
    records.leave(notices);
    return Outcome.delivered("notices left: " + notices.size());
  }

  private static Stream<String> names(String list) {
    return Arrays.stream(list.split(",")).map(String::strip).filter(name -> !name.isEmpty());
  }
}
