package org.tocsin.shell.verbs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tocsin.core.message.FieldSpec;
import org.tocsin.core.text.Names;
import org.tocsin.server.operations.CommandView;
import org.tocsin.shell.frame.Completes;
import org.tocsin.shell.frame.Completes.Source;
import org.tocsin.shell.frame.Context;
import org.tocsin.shell.frame.Failure;
import org.tocsin.shell.frame.Format;
import org.tocsin.shell.frame.Verb;
import org.tocsin.shell.output.Screen;
import org.tocsin.shell.output.Sheet;
import org.tocsin.shell.output.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "commands",
    description = "List the Commands and their health, or show one's fields.",
    footer = {"  tocsin:commands", "  tocsin:commands mail"})
final class CommandsVerb extends Verb {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "NAME",
      description = "A Command to show in full.")
  @Completes(Source.COMMAND)
  @Nullable String name;

  @Mixin final Format format = new Format();

  @Override
  public void run(Context context) {
    List<CommandView> commands = context.deliveries().commands();
    if (name == null) {
      format.print(context.screen(), commands, CommandsVerb::list);
    } else {
      format.print(context.screen(), find(name, commands), CommandsVerb::show);
    }
  }

  private static CommandView find(String name, List<CommandView> commands) {
    List<String> names = commands.stream().map(CommandView::name).toList();
    if (!names.contains(name)) {
      throw new Failure("there is no Command " + Names.quote(name) + Names.suggestion(name, names));
    }
    return commands.get(names.indexOf(name));
  }

  private static void list(List<CommandView> commands, Screen screen) {
    new Table<CommandView>()
        .column("COMMAND", CommandView::name)
        .column("HEALTH", CommandView::health)
        .column("PENDING", CommandView::pending)
        .column("LAST ATTEMPT", CommandView::lastAttempt)
        .column("DETAIL", CommandView::detail)
        .print(commands, screen);
  }

  private static void show(CommandView command, Screen screen) {
    new Sheet(screen, 0)
        .row("Command", command.name())
        .row("Description", command.description())
        .row("Provider", command.provider())
        .row("Health", command.health())
        .row("Detail", command.detail())
        .row("Last attempt", command.lastAttempt())
        .row("Pending", command.pending())
        .print();
    if (!command.fields().isEmpty()) {
      screen.line("");
      new Table<FieldSpec>()
          .column("#", field -> command.fields().indexOf(field) + 1)
          .column("FIELD", FieldSpec::name)
          .column("KIND", FieldSpec::kind)
          .column("ROLE", FieldSpec::role)
          .column("REQUIRED", FieldSpec::required)
          .column("SECRET", FieldSpec::secret)
          .column(
              "CHOICES", field -> field.choices().stream().map(FieldSpec.Choice::value).toList())
          .column("LABEL", FieldSpec::label)
          .print(command.fields(), screen);
    }
  }
}
