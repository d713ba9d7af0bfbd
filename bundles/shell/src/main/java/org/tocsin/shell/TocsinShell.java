package org.tocsin.shell;

import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.karaf.shell.api.console.Registry;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.support.CommandException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.tocsin.access.Console;
import org.tocsin.access.Intakes;
import org.tocsin.access.User;
import org.tocsin.core.text.Names;
import org.tocsin.server.operations.Operations;
import org.tocsin.shell.frame.Caller;
import org.tocsin.shell.frame.Syntax;
import org.tocsin.shell.output.Printable;
import org.tocsin.shell.verbs.Verbs;

/**
 * Offers the {@code tocsin:*} commands for as long as the server's services are there: in Karaf's
 * shell, and as the {@link Console}.
 */
@Component(immediate = true)
public final class TocsinShell implements Console {
  private static final String HELP = "help";
  private static final int FAILED = 1;
  private static final int NO_SUCH_COMMAND = 2;

  private final Registry registry;
  private final Services services;
  private final Map<String, ShellCommand> commands = new TreeMap<>();

  @Activate
  public TocsinShell(
      @Reference SessionFactory sessions,
      @Reference Operations operations,
      @Reference Intakes intakes) {
    this(sessions.getRegistry(), new Services(operations, intakes, Clock.systemUTC()));
  }

  TocsinShell(Registry registry, Services services) {
    this.registry = registry;
    this.services = services;
    Verbs.ALL.stream()
        .map(verb -> new ShellCommand(verb, services))
        .forEach(command -> commands.put(command.getName(), command));
  }

  @Activate
  void register() {
    commands.values().forEach(registry::register);
  }

  @Deactivate
  void unregister() {
    commands.values().forEach(registry::unregister);
    services.stop();
  }

  @Override
  public int run(User user, List<String> words, PrintStream out, PrintStream err) {
    String name = words.isEmpty() ? HELP : unscoped(words.get(0));
    if (name.equals(HELP)) {
      commands.forEach((each, command) -> out.printf("%-14s%s%n", each, command.getDescription()));
      return 0;
    }
    ShellCommand command = commands.get(name);
    if (command == null) {
      err.println(
          Printable.line(
              "tocsin: unknown command "
                  + Names.quote(name)
                  + "; 'help' lists those for all who are not administrators"));
      return NO_SUCH_COMMAND;
    }
    try {
      command.run(user, new Restricted(services, out, err), words.subList(1, words.size()), out);
      return 0;
    } catch (CommandException e) {
      err.println("tocsin: " + e.getMessage());
      return FAILED;
    }
  }

  @Override
  public List<String> complete(User user, List<String> words, String typed) {
    if (words.isEmpty()) {
      String scope = typed.substring(0, typed.length() - unscoped(typed).length());
      return commands.keySet().stream().map(name -> scope + name).toList();
    }
    ShellCommand command = commands.get(unscoped(words.get(0)));
    return command == null
        ? List.of()
        : command.completer(user, true).namesAfter(words.subList(1, words.size()), typed);
  }

  private static String unscoped(String name) {
    return name.replaceFirst("^" + Syntax.SCOPE + ":", "");
  }

  /** A caller to whom the server's files are closed. */
  private record Restricted(Services services, PrintStream out, PrintStream err) implements Caller {
    @Override
    public Optional<Path> directory() {
      return Optional.empty();
    }

    @Override
    public void progress(String line) {
      err.println(line);
    }

    @Override
    public boolean staysFor(Duration pause) {
      return services.pause(pause) && !out.checkError();
    }
  }
}
